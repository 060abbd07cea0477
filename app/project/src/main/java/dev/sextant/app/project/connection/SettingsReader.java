package dev.sextant.app.project.connection;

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

/** Builds an endpoint from connection settings. */
final class SettingsReader {
    /** As in {@code abc.appsync-api.eu-north-1.amazonaws.com}. */
    private static final Pattern AWS_HOST = Pattern.compile(
            "\\.(appsync|execute-api|lambda)(?:-api|-url)?\\.([a-z0-9-]+)\\.(?:amazonaws\\.com|on\\.aws)");

    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);
    private static final int LAST_PORT = 65_535;
    private static final int SHORTEST_SECRET = 4;

    private final ConnectionSettings settings;
    private final PlaceholderResolver resolver;
    private final Function<ConnectionSetting, String> names;

    SettingsReader(
            ConnectionSettings settings, PlaceholderResolver resolver, Function<ConnectionSetting, String> names) {
        this.names = names;
        this.settings = settings;
        this.resolver = resolver;
    }

    Endpoint endpoint() {
        try {
            return read();
        } catch (ClientException e) {
            // It may quote a setting, into which a secret has been filled.
            SecretMatcher secrets = SecretMatcher.of(resolver.secrets().stream()
                    .filter(secret -> secret.length() >= SHORTEST_SECRET)
                    .toList());
            String message = secrets.replace(e.getMessage(), secret -> "••••••");
            throw message.equals(e.getMessage()) ? e : new ClientException(e.kind(), message, e.advice());
        }
    }

    private Endpoint read() {
        Endpoint endpoint = Endpoint.of(text(ConnectionSetting.ENDPOINT))
                .withHeaders(settings.headers().stream()
                        .map(header -> new Header(header.name(), resolver.text(header.value())))
                        .toList())
                .withQueriesByGet(isOn(ConnectionSetting.GET))
                .withPersistedQueries(isOn(ConnectionSetting.APQ))
                .withProtocol(protocol())
                .withTls(tls())
                .withRoute(route())
                .withTimeout(timeout());
        endpoint =
                given(ConnectionSetting.SOCKET_URL).map(endpoint::withSocketUrl).orElse(endpoint);
        endpoint = json(ConnectionSetting.INIT_PAYLOAD)
                .map(endpoint::withInitPayload)
                .orElse(endpoint);
        endpoint =
                json(ConnectionSetting.EXTENSIONS).map(endpoint::withExtensions).orElse(endpoint);
        endpoint = auth(endpoint.url()).map(endpoint::withAuth).orElse(endpoint);
        if (endpoint.auth().orElse(null) instanceof Auth.AuthorizationCode) {
            endpoint = given(ConnectionSetting.REDIRECT_URL)
                    .map(endpoint::withOAuthRedirectUrl)
                    .orElse(endpoint);
        }
        return endpoint.withSecrets(resolver.secrets());
    }

    Duration timeout() {
        return given(ConnectionSetting.TIMEOUT).map(this::seconds).orElse(USUAL_TIMEOUT);
    }

    /** Throws if the text of one setting is not of its form. */
    void check(ConnectionSetting setting) {
        switch (setting) {
            case TIMEOUT -> timeout();
            case REDIRECT_PORT -> port();
            case ENDPOINT, TOKEN_URL, AUTHORIZATION_URL -> url(setting);
            default -> {
                switch (setting.form()) {
                    case SWITCH -> isOn(setting);
                    case CHOICE -> choice(setting);
                    case JSON -> json(setting);
                    default -> {}
                }
            }
        }
    }

    private SubscriptionProtocol protocol() {
        String id = choice(ConnectionSetting.PROTOCOL);
        return Stream.of(SubscriptionProtocol.values())
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Optional<Auth> auth(URI server) {
        return Optional.ofNullable(
                switch (AuthType.named(choice(ConnectionSetting.AUTH_TYPE))) {
                    case NONE -> null;
                    case BEARER ->
                        new Auth.Bearer(required(ConnectionSetting.TOKEN).replaceFirst("(?i)^Bearer +", ""));
                    case BASIC -> new Auth.Basic(text(ConnectionSetting.USER), verbatim(ConnectionSetting.PASSWORD));
                    case API_KEY ->
                        new Auth.ApiKey(
                                given(ConnectionSetting.KEY_NAME).orElse("X-Api-Key"),
                                required(ConnectionSetting.KEY),
                                choice(ConnectionSetting.KEY_IN).equals("query"));
                    case OAUTH_CLIENT -> new Auth.ClientCredentials(client());
                    case OAUTH_CODE ->
                        new Auth.AuthorizationCode(client(), url(ConnectionSetting.AUTHORIZATION_URL), port());
                    case AWS -> aws(server);
                });
    }

    private Auth.OAuthClient client() {
        return new Auth.OAuthClient(
                url(ConnectionSetting.TOKEN_URL),
                required(ConnectionSetting.CLIENT_ID),
                text(ConnectionSetting.CLIENT_SECRET),
                text(ConnectionSetting.SCOPE),
                text(ConnectionSetting.AUDIENCE));
    }

    private Auth aws(URI server) {
        Matcher host = AWS_HOST.matcher(server.getRawAuthority());
        boolean told = host.find();
        return new Auth.AwsSignature(
                required(ConnectionSetting.ACCESS_KEY_ID),
                required(ConnectionSetting.SECRET_ACCESS_KEY),
                text(ConnectionSetting.SESSION_TOKEN),
                told ? given(ConnectionSetting.REGION).orElse(host.group(2)) : required(ConnectionSetting.REGION),
                given(ConnectionSetting.SERVICE).orElse(told ? host.group(1) : "appsync"));
    }

    private Tls tls() {
        Optional<Path> key = file(ConnectionSetting.PRIVATE_KEY);
        Optional<Path> certificate = file(ConnectionSetting.CERTIFICATE);
        if (key.isPresent() && certificate.isEmpty()) {
            throw error(ConnectionSetting.CERTIFICATE, "is empty, and a key is of no use without its certificate", "");
        }
        return new Tls(
                file(ConnectionSetting.AUTHORITIES).stream().toList(),
                certificate
                        .map(file -> new Tls.Identity(file, key.orElse(null), verbatim(ConnectionSetting.KEY_PASSWORD)))
                        .orElse(null),
                !isOn(ConnectionSetting.INSECURE));
    }

    private Route route() {
        String url = text(ConnectionSetting.PROXY);
        if (url.equalsIgnoreCase("none")) {
            return new Route.Direct();
        }
        String user = text(ConnectionSetting.PROXY_USER);
        String password = verbatim(ConnectionSetting.PROXY_PASSWORD);
        String bypass = text(ConnectionSetting.PROXY_BYPASS);
        return url.isEmpty()
                ? new Route.SystemProxy(user, password, bypass)
                : new Route.Via(url, user, password, bypass);
    }

    private Duration seconds(String text) {
        if (!text.matches("\\d{1,9}(\\.\\d{1,9})?|\\.\\d{1,9}") || new BigDecimal(text).signum() == 0) {
            throw error(
                    ConnectionSetting.TIMEOUT, "is \"" + text + "\"", "It must be a number of seconds, more than 0.");
        }
        return Duration.ofMillis((long) Math.ceil(Double.parseDouble(text) * 1_000));
    }

    private int port() {
        String text = given(ConnectionSetting.REDIRECT_PORT).orElse("0");
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > LAST_PORT) {
            throw error(ConnectionSetting.REDIRECT_PORT, "is \"" + text + "\"", "It must be a port, up to 65535.");
        }
        return Integer.parseInt(text);
    }

    private URI url(ConnectionSetting setting) {
        String text = required(setting);
        try {
            return Endpoint.of(text).url();
        } catch (ClientException e) {
            throw error(setting, "is not a URL that starts with https or http", "");
        }
    }

    private Optional<Path> file(ConnectionSetting setting) {
        try {
            return given(setting).map(resolver::file);
        } catch (InvalidPathException e) {
            throw error(setting, "is not the name of a file", e.getReason() + ".");
        }
    }

    private Optional<Map<String, @Nullable Object>> json(ConnectionSetting setting) {
        String typed = settings.get(setting);
        try {
            return typed.isBlank() ? Optional.empty() : Optional.of(resolver.json(Json.parseLeniently(typed)));
        } catch (JsonException e) {
            throw error(setting, "is not a JSON object", e.getMessage());
        }
    }

    private boolean isOn(ConnectionSetting setting) {
        return oneOf(setting, List.of("false", "true")).equals("true");
    }

    private String choice(ConnectionSetting setting) {
        return oneOf(setting, setting.choices());
    }

    private String oneOf(ConnectionSetting setting, List<String> choices) {
        String typed = given(setting).orElse(choices.get(0));
        String text = typed.toLowerCase(Locale.ROOT);
        if (!choices.contains(text)) {
            throw error(setting, "is \"" + typed + "\"", "It must be one of " + String.join(", ", choices) + ".");
        }
        return text;
    }

    private String required(ConnectionSetting setting) {
        return given(setting).orElseThrow(() -> error(setting, "is empty", "This type of authentication needs it."));
    }

    private Optional<String> given(ConnectionSetting setting) {
        return Optional.of(text(setting)).filter(text -> !text.isEmpty());
    }

    private String text(ConnectionSetting setting) {
        return verbatim(setting).strip();
    }

    private String verbatim(ConnectionSetting setting) {
        return setting.isUrl() ? resolver.url(settings.get(setting)) : resolver.text(settings.get(setting));
    }

    private ClientException error(ConnectionSetting setting, String what, String advice) {
        return ClientException.invalidInput(names.apply(setting) + " " + what + ".", advice);
    }
}
