package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.json.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import okhttp3.Call;
import okhttp3.ConnectionSpec;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;

/** Sends one query or mutation by GraphQL over HTTP, following redirects. */
final class HttpTransport {
    private static final int MAX_REDIRECTS = 10;
    private static final int SEE_OTHER = 303;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, SEE_OTHER, 307, 308);

    private final Endpoint endpoint;
    private final EventStream stream;
    private HttpUrl url;
    private List<Header> userHeaders;
    private @Nullable RequestBody body;

    HttpTransport(Endpoint endpoint, Request request, EventStream stream) {
        this.endpoint = endpoint;
        this.stream = stream;
        this.url = HttpUrl.get(endpoint.url().toString());
        this.userHeaders = endpoint.headers();
        this.body = new SentOnce(Json.write(request.toMap()).getBytes(UTF_8));
    }

    void run() {
        String place = Faults.place(endpoint.url());
        stream.deadline(
                endpoint.timeout(), () -> Faults.timedOut(place + " gave no whole response", endpoint.timeout()));
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            if (exchange()) {
                return;
            }
        }
        throw new ClientException(
                Kind.REJECTED,
                place + " redirects more than " + MAX_REDIRECTS + " times.",
                "Check the URL, and whether the server wants you to sign in.");
    }

    /** Returns false if the reply sends us elsewhere. */
    private boolean exchange() {
        OkHttpClient client = newClient();
        Call call = client.newCall(new okhttp3.Request.Builder()
                .url(url)
                .headers(headers())
                .method(body == null ? "GET" : "POST", body)
                .build());
        stream.onEnd(call::cancel);
        try (Response reply = call.execute()) {
            String location = reply.header("Location");
            if (location != null && REDIRECTS.contains(reply.code())) {
                follow(reply.code(), location);
                return false;
            }
            boolean headersWithheld = userHeaders.size() < endpoint.headers().size();
            stream.receive(new HttpReply(reply, headersWithheld).read(stream::elapsed));
            stream.complete();
            return true;
        } catch (IOException e) {
            throw Faults.network(url.uri(), e);
        } finally {
            client.connectionPool().evictAll();
        }
    }

    private void follow(int status, String location) {
        HttpUrl next = url.resolve(location);
        if (next == null || (url.isHttps() && !next.isHttps())) {
            throw new ClientException(
                    Kind.REJECTED,
                    Faults.place(url.uri()) + " redirects to " + Faults.excerpt(location) + ", which is not "
                            + (next == null ? "an HTTP URL." : "encrypted."),
                    "Use the server's final URL.");
        }
        if (!next.scheme().equals(url.scheme()) || !next.host().equals(url.host()) || next.port() != url.port()) {
            userHeaders = List.of();
        }
        // 303 says that the operation has run, so it must not be sent again.
        if (status == SEE_OTHER) {
            body = null;
        }
        url = next;
    }

    private Headers headers() {
        var headers = new Headers.Builder()
                .add("Accept", "application/graphql-response+json, application/json;q=0.9")
                .add("User-Agent", "Sextant");
        if (body != null) {
            headers.add("Content-Type", "application/json");
        }
        userHeaders.forEach(header -> headers.removeAll(header.name()));
        userHeaders.forEach(header -> headers.add(header.name(), header.value()));
        return headers.set("Accept-Encoding", ContentCodings.acceptable(headers.get("Accept-Encoding")))
                .build();
    }

    /**
     * Each request gets a connection of its own. A pooled one may have been closed by the server meanwhile, and the
     * only cure for that is to send again, which must never happen to a mutation.
     */
    private OkHttpClient newClient() {
        // Naming no TLS for a plain URL saves loading the trust store.
        return new OkHttpClient.Builder()
                .connectionSpecs(List.of(url.isHttps() ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT))
                .retryOnConnectionFailure(false)
                .followRedirects(false)
                .connectTimeout(Duration.ZERO)
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO)
                .build();
    }

    /** OkHttp repeats a request on some statuses, such as 503, unless its body is one-shot. */
    private static final class SentOnce extends RequestBody {
        private final byte[] json;

        SentOnce(byte[] json) {
            this.json = json;
        }

        @Override
        public @Nullable MediaType contentType() {
            return null;
        }

        @Override
        public long contentLength() {
            return json.length;
        }

        @Override
        public boolean isOneShot() {
            return true;
        }

        @Override
        public void writeTo(BufferedSink sink) throws IOException {
            sink.write(json);
        }
    }
}
