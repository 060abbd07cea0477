package dev.sextant.client.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sextant.client.Auth;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.SecretMasker;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import okhttp3.HttpUrl;
import okio.ByteString;

/** Has the user sign in with a browser, and receives the code on loopback (RFC 8252), with PKCE (RFC 7636). */
final class SignIn {
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final String HOST = "127.0.0.1";
    private static final URI DEFAULT_REDIRECT = URI.create("http://" + HOST + "/callback");
    private static final int RANDOM_BYTES = 32;

    private final Auth.AuthorizationCode auth;
    private final Operation operation;
    private final URI redirect;
    private final String state = random();
    private final String verifier = random();
    private final CompletableFuture<HttpUrl> callback = new CompletableFuture<>();

    /** An authorization code, and what the provider must be told with it. */
    record Code(String value, String verifier, String redirectUrl) {}

    SignIn(Auth.AuthorizationCode auth, Operation operation) {
        this.operation = operation;
        this.redirect = operation.endpoint().oauthRedirectUrl().orElse(DEFAULT_REDIRECT);
        this.auth = auth;
    }

    /** Blocks until the browser has come back, or the stream has ended. */
    Code run(Consumer<URI> browser) {
        HttpServer server = listen();
        try {
            // Providers compare it letter by letter with the one that was registered.
            String redirectUrl = redirect.getPort() >= 0
                    ? redirect.toString()
                    : redirect.toString()
                            .replaceFirst(
                                    "//[^/?]*", "$0:" + server.getAddress().getPort());
            operation.stream().onEnd(() -> callback.cancel(false));
            if (!callback.isDone()) {
                browser.accept(page(redirectUrl));
            }
            HttpUrl answer = callback.join();
            String code = answer.queryParameter("code");
            if (code == null) {
                String why = quote(
                        operation.masks(),
                        Objects.toString(answer.queryParameter("error"), "no code"),
                        Objects.toString(answer.queryParameter("error_description"), ""));
                throw new ClientException(
                        Kind.REJECTED,
                        "Signing in failed: " + why + ".",
                        "Try again, and check the client ID and the scope.");
            }
            return new Code(code, verifier, redirectUrl);
        } finally {
            server.stop(0);
        }
    }

    static String quote(SecretMasker masks, String error, String description) {
        return masks.excerpt(error) + (description.isEmpty() ? "" : ", \"" + masks.excerpt(description) + "\"");
    }

    private HttpServer listen() {
        int port = redirect.getPort() >= 0 ? redirect.getPort() : auth.redirectPort();
        String host = redirect.getHost().equalsIgnoreCase("localhost") ? HOST : redirect.getHost();
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(host)[0], port), 0);
            server.createContext(redirect.getPath().isEmpty() ? "/" : redirect.getPath(), this::answer);
            server.start();
            return server;
        } catch (IOException e) {
            throw new ClientException(
                    Kind.INVALID_INPUT,
                    "Cannot wait for the browser on port " + port + ": " + e.getMessage() + ".",
                    "Choose another redirect port, or end the program that has it.",
                    e);
        }
    }

    private URI page(String redirectUrl) {
        HttpUrl.Builder page = HttpUrl.get(auth.authorizationUrl().toString())
                .newBuilder()
                .setQueryParameter("response_type", "code")
                .setQueryParameter("client_id", auth.client().id())
                .setQueryParameter("redirect_uri", redirectUrl)
                .setQueryParameter("state", state)
                .setQueryParameter(
                        "code_challenge",
                        encoded(ByteString.encodeUtf8(verifier).sha256().toByteArray()))
                .setQueryParameter("code_challenge_method", "S256");
        if (!auth.client().scope().isEmpty()) {
            page.setQueryParameter("scope", auth.client().scope());
        }
        if (!auth.client().audience().isEmpty()) {
            page.setQueryParameter("audience", auth.client().audience());
        }
        return page.build().uri();
    }

    /** A visit without our state is someone else's, and changes nothing. */
    private void answer(HttpExchange exchange) throws IOException {
        HttpUrl url = new HttpUrl.Builder()
                .scheme("http")
                .host(HOST)
                .encodedQuery(exchange.getRequestURI().getRawQuery())
                .build();
        boolean ours = state.equals(url.queryParameter("state"));
        String words = url.queryParameter("code") == null
                ? "Signing in failed. Go back to Sextant for the reason."
                : "You are signed in. Close this tab, and go back to Sextant.";
        byte[] page = (ours ? words : "This is not the sign-in that Sextant is waiting for.").getBytes(UTF_8);
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
            exchange.sendResponseHeaders(ours ? 200 : 400, page.length);
            exchange.getResponseBody().write(page);
        } finally {
            if (ours) {
                callback.complete(url);
            }
        }
    }

    private static String random() {
        byte[] bytes = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(bytes);
        return encoded(bytes);
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
