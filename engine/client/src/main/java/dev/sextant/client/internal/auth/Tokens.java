package dev.sextant.client.internal.auth;

import dev.sextant.client.Auth;
import dev.sextant.client.internal.call.Operation;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The OAuth access tokens of a session. One operation fetches or renews a token while the others wait for it. */
public final class Tokens {
    /** A token is renewed this long before it expires, so that it does not do so on the way. */
    private static final Duration MARGIN = Duration.ofSeconds(30);

    private final Consumer<URI> browser;
    private final Consumer<String> onAccessToken;
    private final Map<Auth, Object> turns = new ConcurrentHashMap<>();
    private final Map<Auth, Token> tokens = new ConcurrentHashMap<>();

    /** An access token, and what is needed to renew it. */
    static final class Token {
        private final TokenEndpoint.Grant grant;
        private final Instant fetched = Instant.now();
        private volatile boolean rejected;

        private Token(TokenEndpoint.Grant grant) {
            this.grant = grant;
        }

        String value() {
            return grant.accessToken();
        }

        void reject() {
            rejected = true;
        }

        /** Whether it was fetched after the operation began, so that fetching another would not help. */
        boolean isNewFor(Operation operation) {
            return Duration.between(fetched, Instant.now())
                            .compareTo(operation.stream().elapsed())
                    < 0;
        }

        private boolean isUsable() {
            Duration life = grant.lifetime();
            Duration margin = Collections.min(List.of(MARGIN, life.dividedBy(10)));
            return !rejected && Instant.now().isBefore(fetched.plus(life).minus(margin));
        }
    }

    public Tokens(Consumer<URI> browser, Consumer<String> onAccessToken) {
        this.onAccessToken = onAccessToken;
        this.browser = browser;
    }

    public boolean isEmpty() {
        return tokens.isEmpty();
    }

    public void clear() {
        tokens.clear();
    }

    Token get(Auth auth, Operation operation) {
        Token known = tokens.get(auth);
        if (known != null && known.isUsable()) {
            return known;
        }
        return operation.stream().aside(SignIn.PATIENCE, "nobody signed in", () -> {
            synchronized (turns.computeIfAbsent(auth, unused -> new Object())) {
                Token latest = tokens.get(auth);
                if (latest == null || !latest.isUsable()) {
                    latest = new Token(fetch(auth, latest == null ? "" : latest.grant.refreshToken(), operation));
                    onAccessToken.accept(latest.value());
                    tokens.put(auth, latest);
                }
                return latest;
            }
        });
    }

    private TokenEndpoint.Grant fetch(Auth auth, String refreshToken, Operation operation) {
        Auth.OAuthClient client =
                auth instanceof Auth.AuthorizationCode code ? code.client() : ((Auth.ClientCredentials) auth).client();
        var endpoint = new TokenEndpoint(client, operation);
        Optional<TokenEndpoint.Grant> renewed =
                refreshToken.isEmpty() ? Optional.empty() : endpoint.refresh(refreshToken);
        return renewed.orElseGet(() -> auth instanceof Auth.AuthorizationCode code
                ? endpoint.redeem(new SignIn(code, operation).run(browser))
                : endpoint.asItself());
    }
}
