package dev.sextant.client.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Header;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.internal.net.ContentCodings;
import dev.sextant.client.internal.net.Cookies;
import dev.sextant.client.internal.net.HttpSender;
import dev.sextant.client.internal.net.KeptConnections;
import dev.sextant.client.internal.net.Payload;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Sends an operation's requests with the user's headers, cookies and credentials, and follows redirects. */
public final class AuthenticatingSender {
    /** What a response that is no stream may be. */
    public static final String JSON_TYPES = "application/graphql-response+json, application/json;q=0.9";

    private static final int MAX_REDIRECTS = 10;
    private static final int SEE_OTHER = 303;
    private static final int UNAUTHORIZED = 401;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, SEE_OTHER, 307, 308);

    private final Operation operation;
    private final Cookies cookies;
    private final Tokens tokens;
    private final @Nullable KeptConnections kept;
    private final @Nullable Auth auth;
    private boolean elsewhere;
    private Tokens.@Nullable Token token;
    private boolean tokenRefused;

    /** Only a query may be given connections to keep. */
    public AuthenticatingSender(Operation operation, Cookies cookies, Tokens tokens, @Nullable KeptConnections kept) {
        this.kept = kept;
        this.operation = operation;
        this.cookies = cookies;
        this.tokens = tokens;
        this.auth = operation.endpoint().auth().orElse(null);
    }

    /**
     * Blocks until the head of the last response is there. The request's own headers win over the user's.
     *
     * @param repeatable whether the request may be sent to one URL twice: with a new token if the old one is refused,
     *     or after a redirect
     */
    public Response send(Request request, boolean repeatable) {
        Response reply = follow(request, repeatable);
        Tokens.Token used = token;
        if (reply.code() != UNAUTHORIZED || used == null || elsewhere) {
            return reply;
        }
        used.reject();
        token = null;
        tokenRefused = !used.isNewFor(operation);
        if (!repeatable || !tokenRefused) {
            return reply;
        }
        reply.close();
        tokenRefused = false;
        return follow(request, repeatable);
    }

    /** What to try about a response's status, if there is more to say than that the request is wrong. */
    public Optional<String> adviceFor(Response reply) {
        if (elsewhere && (auth != null || !operation.endpoint().headers().isEmpty()) && !reply.isSuccessful()) {
            return Optional.of(
                    "You were redirected to this other origin, so your headers were left out. If you trust it, use its URL.");
        }
        return tokenRefused
                ? Optional.of(
                        "The server refused the access token. The mutation was not sent again; run it once more, and it gets a new token.")
                : TransportErrors.adviceFor(reply.code(), reply.header("Retry-After"), operation.masks());
    }

    /** Adds the user's headers and credentials. */
    public Request authorize(Request request) {
        Request.Builder dressed = request.newBuilder();
        operation.endpoint().headers().stream()
                .filter(header -> request.header(header.name()) == null)
                .forEach(header -> dressed.addHeader(header.name(), header.value()));
        if (auth instanceof Auth.Bearer bearer) {
            set(dressed, "Authorization", "Bearer ", bearer.token());
        } else if (auth instanceof Auth.Basic basic) {
            dressed.header("Authorization", Credentials.basic(basic.user(), basic.password(), UTF_8));
        } else if (auth instanceof Auth.ApiKey key && key.inQuery()) {

            dressed.url(request.url()
                    .newBuilder()
                    .setQueryParameter(key.name(), key.value())
                    .build());
        } else if (auth instanceof Auth.ApiKey key) {
            set(dressed, key.name(), "", key.value());
        } else if (auth instanceof Auth.AwsSignature keys) {
            return AwsSigner.sign(dressed.build(), keys);
        } else if (auth != null) {
            Tokens.Token current = token == null ? tokens.get(auth, operation) : token;
            token = current;
            set(dressed, "Authorization", "Bearer ", current.value());
        }
        return dressed.build();
    }

    private void set(Request.Builder request, String name, String prefix, String credential) {
        var checked = new Header(name, prefix + credential);
        operation.masks().add(prefix.isEmpty() ? name + ": " : prefix, credential);
        request.header(checked.name(), checked.value());
    }

    private Response follow(Request first, boolean repeatable) {
        Set<HttpUrl> posted = new HashSet<>();
        HttpUrl from = first.url();
        elsewhere = false;
        Request request = first;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            Request outgoing = withDefaults(elsewhere ? request : withCookies(authorize(request)));
            if (!repeatable
                    && outgoing.body() != null
                    && !posted.add(outgoing.url().newBuilder().fragment(null).build())) {
                throw new ClientException(
                        Kind.REJECTED,
                        TransportErrors.place(from.uri()) + " redirects to "
                                + TransportErrors.place(request.url().uri())
                                + ", where the mutation has been posted already.",
                        "It was not sent again, and may have run. Check that, the URL, and whether you must sign in.");
            }
            Response reply = kept == null
                    ? HttpSender.exchange(operation, outgoing)
                    : HttpSender.exchangeQuery(operation, outgoing, kept);
            reply.headers("Set-Cookie").forEach(cookie -> operation.masks().addCookies(cookie.split(";", 2)[0]));
            cookies.take(request.url(), reply.headers());
            String location = reply.header("Location");
            if (location == null || !REDIRECTS.contains(reply.code())) {
                return reply;
            }
            reply.close();
            from = request.url();
            request = redirected(request, reply.code(), location);
        }
        throw new ClientException(
                Kind.REJECTED,
                TransportErrors.place(first.url().uri()) + " redirects more than " + MAX_REDIRECTS + " times.",
                "Check the URL, and whether the server wants you to sign in.");
    }

    private Request redirected(Request request, int status, String location) {
        HttpUrl url = request.url();
        HttpUrl next = url.resolve(location.replaceFirst("(?i)^ws(s?://)", "http$1"));
        if (next == null || (url.isHttps() && !next.isHttps())) {
            throw new ClientException(
                    Kind.REJECTED,
                    TransportErrors.place(url.uri()) + " redirects to "
                            + operation.masks().excerpt(location.replaceFirst("\\?.*", "")) + ", which is not "
                            + (next == null ? "an HTTP URL." : "encrypted."),
                    "Use the server's final URL.");
        }
        elsewhere |=
                !next.scheme().equals(url.scheme()) || !next.host().equals(url.host()) || next.port() != url.port();
        if (elsewhere && request.header("Upgrade") != null) {
            // Credentials also travel in the messages of a WebSocket, where they cannot be left out.
            throw new ClientException(
                    Kind.REJECTED,
                    TransportErrors.place(url.uri()) + " redirects the WebSocket to another origin, "
                            + TransportErrors.place(next.uri()) + ".",
                    "If you trust it, use it as the URL for subscriptions.");
        }
        if (elsewhere && status != SEE_OTHER && holdsSecret(request)) {
            throw new ClientException(
                    Kind.REJECTED,
                    TransportErrors.place(url.uri()) + " redirects to another origin, "
                            + TransportErrors.place(next.uri())
                            + ". The request holds a secret, so it was not sent there.",
                    "If you trust it, use its URL.");
        }
        next = elsewhere ? withoutCredentials(next) : next;
        Request.Builder moved = request.newBuilder().url(next);
        if (status == SEE_OTHER) {
            // The operation has run, so it must not be sent again.
            return moved.get().build();
        }
        // The query of a GET is what the body is to a POST, and many servers leave it out of the new location.
        if (next.query() == null && request.tag(Parameters.class) != null) {
            moved.url(requireNonNull(request.tag(Parameters.class)).addedTo(next));
        }
        return moved.build();
    }

    private boolean holdsSecret(Request request) {
        Parameters parameters = request.tag(Parameters.class);
        return request.body() instanceof Payload payload
                ? operation.masks().findsSecretIn(payload.shown())
                : parameters != null
                        && parameters.values().values().stream().anyMatch(operation.masks()::findsSecretIn);
    }

    /** Many servers repeat the query in the new location, and with it the user's key. */
    private HttpUrl withoutCredentials(HttpUrl url) {
        HttpUrl own = HttpUrl.get(operation.endpoint().url().toString());
        if (auth instanceof Auth.ApiKey key && key.inQuery()) {
            own = own.newBuilder().setQueryParameter(key.name(), key.value()).build();
        }
        HttpUrl.Builder clean = url.newBuilder();
        for (String name : own.queryParameterNames()) {
            String value = Objects.toString(own.queryParameter(name), "");
            if (value.equals(url.queryParameter(name))
                    && (operation.masks().isCredential(name)
                            || operation.masks().findsSecretIn(value))) {
                clean.removeAllQueryParameters(name);
            }
        }
        return clean.build();
    }

    private Request withCookies(Request request) {
        List<String> typed = request.headers("Cookie");
        Set<String> names = typed.stream()
                .flatMap(line -> Stream.of(line.split(";")))
                .map(AuthenticatingSender::cookieName)
                .collect(Collectors.toSet());
        String all = Stream.concat(
                        typed.stream(),
                        cookies.sentTo(request.url()).stream().filter(kept -> !names.contains(cookieName(kept))))
                .collect(Collectors.joining("; "));
        operation.masks().addCookies(all);
        return all.isEmpty()
                ? request
                : request.newBuilder().header("Cookie", all).build();
    }

    private static String cookieName(String pair) {
        return pair.replaceFirst("=.*", "").strip();
    }

    private static Request withDefaults(Request request) {
        Request.Builder complete = request.newBuilder()
                .removeHeader("Content-Length")
                .header("Accept-Encoding", ContentCodings.acceptable(request.header("Accept-Encoding")));
        if (request.header("Accept") == null && request.header("Upgrade") == null) {
            complete.header("Accept", JSON_TYPES);
        }
        if (request.header("Content-Type") == null && request.body() != null) {
            complete.header("Content-Type", "application/json");
        }
        return (request.header("User-Agent") == null ? complete.header("User-Agent", "Sextant") : complete).build();
    }

    /** The operation of a GET, as a tag of its request. */
    public record Parameters(Map<String, String> values) {
        public HttpUrl addedTo(HttpUrl url) {
            HttpUrl.Builder longer = url.newBuilder();
            values.forEach(longer::setQueryParameter);
            return longer.build();
        }
    }
}
