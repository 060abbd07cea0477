package dev.sextant.app.workspace.connection;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Route;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.Tls;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.secrets.SecretMatcher;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes an endpoint of settings. */
final class SettingsReader {
    /** As in {@code abc.appsync-api.eu-north-1.amazonaws.com}. */
    private static final Pattern AWS_HOST = Pattern.compile(
            "\\.(appsync|execute-api|lambda)(?:-api|-url)?\\.([a-z0-9-]+)\\.(?:amazonaws\\.com|on\\.aws)");

    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);
    private static final int LAST_PORT = 65_535;
    private static final int SHORTEST_SECRET = 4;

    private final ConnectionSettings settings;
    private final Filling filling;
    private final Function<Setting, String> names;

    SettingsReader(ConnectionSettings settings, Filling filling, Function<Setting, String> names) {
        this.names = names;
        this.settings = settings;
        this.filling = filling;
    }

    Endpoint endpoint() {
        try {
            return read();
        } catch (ClientException e) {
            // It may quote a setting, into which a secret has been filled.
            SecretMatcher secrets = SecretMatcher.of(filling.secrets().stream()
                    .filter(secret -> secret.length() >= SHORTEST_SECRET)
                    .toList());
            String message = secrets.replace(e.getMessage(), secret -> "••••••");
            throw message.equals(e.getMessage()) ? e : new ClientException(e.kind(), message, e.advice());
        }
    }

    private Endpoint read() {
        Endpoint endpoint = Endpoint.of(text(Setting.ENDPOINT))
                .withHeaders(settings.headers().stream()
                        .map(header -> new Header(header.name(), filling.text(header.value())))
                        .toList())
                .withQueriesByGet(isOn(Setting.GET))
                .withPersistedQueries(isOn(Setting.APQ))
                .withProtocol(protocol())
                .withTls(tls())
                .withRoute(route())
                .withTimeout(timeout());
        endpoint = given(Setting.SOCKET_URL).map(endpoint::withSocketUrl).orElse(endpoint);
        endpoint = json(Setting.INIT_PAYLOAD).map(endpoint::withInitPayload).orElse(endpoint);
        endpoint = json(Setting.EXTENSIONS).map(endpoint::withExtensions).orElse(endpoint);
        endpoint = auth(endpoint.url()).map(endpoint::withAuth).orElse(endpoint);
        if (endpoint.auth().orElse(null) instanceof Auth.AuthorizationCode) {
            endpoint = given(Setting.REDIRECT_URL)
                    .map(endpoint::withOAuthRedirectUrl)
                    .orElse(endpoint);
        }
        return endpoint.withSecrets(filling.secrets());
    }

    Duration timeout() {
        return given(Setting.TIMEOUT).map(this::seconds).orElse(USUAL_TIMEOUT);
    }

    private SubscriptionProtocol protocol() {
        String id = choice(Setting.PROTOCOL);
        return Stream.of(SubscriptionProtocol.values())
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Optional<Auth> auth(URI server) {
        return Optional.ofNullable(
                switch (AuthType.named(choice(Setting.AUTH_TYPE))) {
                    case NONE -> null;
                    case BEARER -> new Auth.Bearer(required(Setting.TOKEN).replaceFirst("(?i)^Bearer +", ""));
                    case BASIC -> new Auth.Basic(text(Setting.USER), verbatim(Setting.PASSWORD));
                    case API_KEY ->
                        new Auth.ApiKey(
                                given(Setting.KEY_NAME).orElse("X-Api-Key"),
                                required(Setting.KEY),
                                choice(Setting.KEY_IN).equals("query"));
                    case OAUTH_CLIENT -> new Auth.ClientCredentials(client());
                    case OAUTH_CODE -> new Auth.AuthorizationCode(client(), url(Setting.AUTHORIZATION_URL), port());
                    case AWS -> aws(server);
                });
    }

    private Auth.OAuthClient client() {
        return new Auth.OAuthClient(
                url(Setting.TOKEN_URL),
                required(Setting.CLIENT_ID),
                text(Setting.CLIENT_SECRET),
                text(Setting.SCOPE),
                text(Setting.AUDIENCE));
    }

    private Auth aws(URI server) {
        Matcher host = AWS_HOST.matcher(server.getRawAuthority());
        boolean told = host.find();
        return new Auth.AwsSignature(
                required(Setting.ACCESS_KEY_ID),
                required(Setting.SECRET_ACCESS_KEY),
                text(Setting.SESSION_TOKEN),
                told ? given(Setting.REGION).orElse(host.group(2)) : required(Setting.REGION),
                given(Setting.SERVICE).orElse(told ? host.group(1) : "appsync"));
    }

    private Tls tls() {
        Optional<Path> key = file(Setting.PRIVATE_KEY);
        Optional<Path> certificate = file(Setting.CERTIFICATE);
        if (key.isPresent() && certificate.isEmpty()) {
            throw fault(Setting.CERTIFICATE, "is empty, and a key is of no use without its certificate", "");
        }
        return new Tls(
                file(Setting.AUTHORITIES).stream().toList(),
                certificate
                        .map(file -> new Tls.Identity(file, key.orElse(null), verbatim(Setting.KEY_PASSWORD)))
                        .orElse(null),
                !isOn(Setting.INSECURE));
    }

    private Route route() {
        String url = text(Setting.PROXY);
        if (url.equalsIgnoreCase("none")) {
            return new Route.Direct();
        }
        String user = text(Setting.PROXY_USER);
        String password = verbatim(Setting.PROXY_PASSWORD);
        String bypass = text(Setting.PROXY_BYPASS);
        return url.isEmpty()
                ? new Route.SystemProxy(user, password, bypass)
                : new Route.Via(url, user, password, bypass);
    }

    private Duration seconds(String text) {
        if (!text.matches("\\d{1,9}(\\.\\d{1,9})?|\\.\\d{1,9}") || new BigDecimal(text).signum() == 0) {
            throw fault(Setting.TIMEOUT, "is \"" + text + "\"", "It must be a number of seconds, more than 0.");
        }
        return Duration.ofMillis((long) Math.ceil(Double.parseDouble(text) * 1_000));
    }

    private int port() {
        String text = given(Setting.REDIRECT_PORT).orElse("0");
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > LAST_PORT) {
            throw fault(Setting.REDIRECT_PORT, "is \"" + text + "\"", "It must be a port, up to 65535.");
        }
        return Integer.parseInt(text);
    }

    private URI url(Setting setting) {
        String text = required(setting);
        try {
            return Endpoint.of(text).url();
        } catch (ClientException e) {
            throw fault(setting, "is not a URL that starts with https or http", "");
        }
    }

    private Optional<Path> file(Setting setting) {
        try {
            return given(setting).map(filling::file);
        } catch (InvalidPathException e) {
            throw fault(setting, "is not the name of a file", e.getReason() + ".");
        }
    }

    private Optional<Map<String, @Nullable Object>> json(Setting setting) {
        String typed = settings.get(setting);
        try {
            return typed.isBlank() ? Optional.empty() : Optional.of(filling.json(Json.parseLeniently(typed)));
        } catch (JsonException e) {
            throw fault(setting, "is not a JSON object", e.getMessage());
        }
    }

    private boolean isOn(Setting setting) {
        return oneOf(setting, List.of("false", "true")).equals("true");
    }

    private String choice(Setting setting) {
        return oneOf(setting, setting.choices());
    }

    private String oneOf(Setting setting, List<String> choices) {
        String typed = given(setting).orElse(choices.get(0));
        String text = typed.toLowerCase(Locale.ROOT);
        if (!choices.contains(text)) {
            throw fault(setting, "is \"" + typed + "\"", "It must be one of " + String.join(", ", choices) + ".");
        }
        return text;
    }

    private String required(Setting setting) {
        return given(setting).orElseThrow(() -> fault(setting, "is empty", "This type of authentication needs it."));
    }

    private Optional<String> given(Setting setting) {
        return Optional.of(text(setting)).filter(text -> !text.isEmpty());
    }

    private String text(Setting setting) {
        return verbatim(setting).strip();
    }

    private String verbatim(Setting setting) {
        return filling.text(settings.get(setting));
    }

    private ClientException fault(Setting setting, String what, String advice) {
        return ClientException.invalidInput(names.apply(setting) + " " + what + ".", advice);
    }
}
