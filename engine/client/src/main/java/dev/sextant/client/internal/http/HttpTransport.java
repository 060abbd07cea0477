package dev.sextant.client.internal.http;

import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.internal.auth.AuthenticatingSender;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.internal.net.NetworkErrors;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** Runs a query or a mutation over HTTP. */
public final class HttpTransport {
    private static final Pattern INCREMENTAL = Pattern.compile("@\\s*(defer|stream)");
    private static final String INCREMENTAL_TYPES =
            "multipart/mixed;incrementalSpec=v0.2, multipart/mixed;deferSpec=20220824, "
                    + AuthenticatingSender.JSON_TYPES;

    /** What servers that know nothing of persisted queries answer to a request without a query. */
    private static final Set<Integer> NO_QUERY_STATUSES = Set.of(400, 422, 500);

    private static final Set<Integer> NO_USE_ASKING_AGAIN = Set.of(401, 403, 429);

    private final Operation operation;
    private final AuthenticatingSender caller;
    private final Endpoint endpoint;
    private final Request request;
    private final boolean isQuery;
    private Optional<String> advice = Optional.empty();

    /** Only what is known to be a query is ever sent by GET, by its hash, or again with a new token. */
    public HttpTransport(Operation operation, AuthenticatingSender caller, boolean isQuery) {
        this.operation = operation;
        this.caller = caller;
        this.endpoint = operation.endpoint();
        this.request = operation.request();
        this.isQuery = isQuery;
    }

    public void run() {
        EventStream stream = operation.stream();
        stream.deadline(endpoint.timeout(), TransportErrors.place(endpoint.url()) + " gave no complete response");
        boolean byHash = isQuery
                && endpoint.persistedQueries()
                && request.files().isEmpty()
                && request.documentId().isEmpty();
        Response response = byHash ? askByHash() : read(send(request.toMap()));
        advice.map(ResponseEvent.Advice::new).ifPresent(stream::emit);
        stream.receive(response);
        stream.complete();
    }

    private Response askByHash() {
        var extensions = new LinkedHashMap<String, @Nullable Object>(request.extensions());
        var persisted = new LinkedHashMap<String, Object>(Map.of("version", 1));
        persisted.put(
                "sha256Hash", ByteString.encodeUtf8(request.document()).sha256().hex());
        extensions.put("persistedQuery", persisted);
        Map<String, Object> both = request.withExtensions(extensions).toMap();
        var hashOnly = new LinkedHashMap<>(both);
        hashOnly.remove("query");

        okhttp3.Response reply = send(hashOnly);
        Response response = null;
        if (NO_QUERY_STATUSES.contains(reply.code())) {
            reply.close();
        } else {
            response = read(reply);
        }
        if (response == null || (wantsText(response) && !saysUnsupported(response))) {
            response = read(send(both));
        }
        return saysUnsupported(response) ? read(send(request.toMap())) : response;
    }

    /** Servers with persisted queries say PersistedQueryNotFound; the others report some other error. */
    private static boolean wantsText(Response response) {
        return !response.hasData()
                && !NO_USE_ASKING_AGAIN.contains(response.status().orElse(0))
                && response.errors().stream().allMatch(error -> error.path().isEmpty());
    }

    private static boolean saysUnsupported(Response response) {
        return response.errors().stream()
                .anyMatch(error -> error.message().equals("PersistedQueryNotSupported")
                        || "PERSISTED_QUERY_NOT_SUPPORTED"
                                .equals(error.extensions().get("code")));
    }

    private okhttp3.Response send(Map<String, Object> parameters) {
        okhttp3.Request.Builder http;
        if (!request.files().isEmpty()) {
            http = HttpRequests.upload(endpoint.url(), request);
        } else if (isQuery && endpoint.queriesByGet()) {
            http = HttpRequests.get(endpoint.url(), parameters);
        } else {
            http = HttpRequests.post(endpoint.url(), parameters);
        }
        if (INCREMENTAL.matcher(request.document()).find()) {
            HttpRequests.accepting(http, INCREMENTAL_TYPES, endpoint);
        }
        return caller.send(http.build(), isQuery);
    }

    private Response read(okhttp3.Response reply) {
        advice = caller.adviceFor(reply);
        URI from = reply.request().url().uri();
        try (reply) {
            Optional<Parts> parts = Parts.of(reply, reply.body().source(), operation.tracer());
            Map<String, String> headers = new HashMap<>();
            reply.headers().toMultimap().forEach((name, values) -> headers.put(name, String.join(", ", values)));
            Response response = parts.isPresent()
                    ? new IncrementalReply(from, reply.code(), operation).read(parts.get())
                    : new HttpReply(reply, operation, advice).read();
            return response.withHeaders(headers);
        } catch (IOException e) {
            throw new NetworkErrors(operation.masks()).reading(from, e);
        }
    }
}
