package dev.sextant.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Where a server is and how to talk to it. Immutable. */
public final class Endpoint {
    private static final Duration LONGEST_TIME = Duration.ofDays(24);

    private static final String LOOPBACK_URL = "(?i)http://(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?([/?][^#]*)?";

    private final Values values;

    /** Changed only before an endpoint is made of it. */
    private static final class Values implements Cloneable {
        URI url;

        @Nullable
        URI subscriptionUrl;

        List<Header> headers = List.of();

        @Nullable
        Map<String, @Nullable Object> initPayload;

        Map<String, @Nullable Object> extensions = Map.of();
        Duration timeout = Duration.ofSeconds(60);
        Duration keepAlive = Duration.ofSeconds(15);
        SubscriptionProtocol protocol = SubscriptionProtocol.AUTO;
        boolean queriesByGet;
        boolean persistedQueries;

        @Nullable
        Auth auth;

        @Nullable
        URI oauthRedirectUrl;

        Tls tls = Tls.STANDARD;
        Route route = new Route.SystemProxy("", "", "");
        Set<String> secrets = Set.of();

        Values(URI url) {
            this.url = url;
        }

        @Override
        protected Values clone() {
            try {
                return (Values) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private Endpoint(Values values) {
        this.values = values;
    }

    /**
     * The server at an {@code http} or {@code https} URL, with no headers and a timeout of 60 seconds.
     *
     * @throws ClientException if the text is no such URL
     */
    public static Endpoint of(String url) {
        return new Endpoint(new Values(parse(url, url, "Write it as in https://example.com/graphql.")));
    }

    /** Sets the headers for every request, WebSocket upgrades included. A name may repeat. */
    public Endpoint withHeaders(List<Header> headers) {
        return with(next -> next.headers = List.copyOf(headers));
    }

    /**
     * Sends subscriptions to a URL of their own. A {@code ws} or {@code wss} URL is for WebSockets only; an {@code http}
     * or {@code https} URL is for streams over HTTP too.
     *
     * @throws ClientException if the text is no such URL
     */
    public Endpoint withSocketUrl(String url) {
        String asHttp = url.strip().replaceFirst("(?i)^ws(s?://)", "http$1");
        URI parsed = parse(asHttp, url, "Write it as in wss://example.com/graphql.");
        return with(next -> next.subscriptionUrl = asHttp.equals(url.strip()) ? parsed : toSocket(parsed));
    }

    /** Sets the payload of a WebSocket's {@code connection_init} message. */
    public Endpoint withInitPayload(Map<String, ? extends @Nullable Object> payload) {
        return with(next -> next.initPayload = Collections.unmodifiableMap(new LinkedHashMap<>(payload)));
    }

    /** Sets extensions for every request. Those of a request win over them. */
    public Endpoint withExtensions(Map<String, ? extends @Nullable Object> extensions) {
        return with(next -> next.extensions = Collections.unmodifiableMap(new LinkedHashMap<>(extensions)));
    }

    /**
     * Sets the time allowed for a whole response or, for a subscription, until it is accepted.
     *
     * @throws ClientException if it is under a millisecond or over 24 days
     */
    public Endpoint withTimeout(Duration timeout) {
        return with(next -> next.timeout = checked("A timeout", timeout));
    }

    /**
     * Sets how long a WebSocket may be silent before it is pinged; 15 seconds by default. After three times as long it
     * counts as lost.
     *
     * @throws ClientException if it is under a millisecond or over 24 days
     */
    public Endpoint withKeepAlive(Duration interval) {
        return with(next -> next.keepAlive = checked("A keep-alive interval", interval));
    }

    /** Sets the protocol of subscriptions. */
    public Endpoint withProtocol(SubscriptionProtocol protocol) {
        return with(next -> next.protocol = protocol);
    }

    /** Sends queries by GET. Mutations and uploads still go by POST. */
    public Endpoint withQueriesByGet(boolean byGet) {
        return with(next -> next.queriesByGet = byGet);
    }

    /** Sends a query's hash first, and its text only if the server asks for it. */
    public Endpoint withPersistedQueries(boolean persisted) {
        return with(next -> next.persistedQueries = persisted);
    }

    /** Sets the credentials. They replace a header of the same name. */
    public Endpoint withAuth(Auth auth) {
        return with(next -> next.auth = auth);
    }

    /**
     * Sets where the browser returns to in {@link Auth.AuthorizationCode}, such as {@code http://localhost:8080/done}.
     * The provider is told it exactly as it is written. One without a port gets that of the credentials.
     *
     * @throws ClientException unless it is an {@code http} URL of {@code localhost} or a loopback address
     */
    public Endpoint withOAuthRedirectUrl(String url) {
        HttpUrl parsed = url.strip().matches(LOOPBACK_URL) ? HttpUrl.parse(url) : null;
        try {
            URI exact = new URI(url.strip());
            if (parsed != null && exact.getHost() != null) {
                return with(next -> next.oauthRedirectUrl = exact);
            }
        } catch (URISyntaxException e) {
            throw notLoopback(url);
        }
        throw notLoopback(url);
    }

    /** Sets the certificates. */
    public Endpoint withTls(Tls tls) {
        return with(next -> next.tls = tls);
    }

    /** Sets the proxy. The default is the system's. */
    public Endpoint withRoute(Route route) {
        return with(next -> next.route = route);
    }

    /**
     * Names texts to mask in traces and failures wherever they appear, besides the credentials that are recognised as
     * such. A request that holds one does not follow a redirect to another origin.
     */
    public Endpoint withSecrets(Set<String> secrets) {
        return with(next -> next.secrets = Set.copyOf(secrets));
    }

    /** Where queries and mutations go. */
    public URI url() {
        return values.url;
    }

    /** Where WebSockets go: by default the same place, with {@code ws} or {@code wss}. */
    public URI socketUrl() {
        return toSocket(subscriptionUrl().orElse(values.url));
    }

    /** The URL that was given for subscriptions, if one was. */
    public Optional<URI> subscriptionUrl() {
        return Optional.ofNullable(values.subscriptionUrl);
    }

    /** The headers for every request. */
    public List<Header> headers() {
        return values.headers;
    }

    /** The payload of {@code connection_init}, if there is one. */
    public Optional<Map<String, @Nullable Object>> initPayload() {
        return Optional.ofNullable(values.initPayload);
    }

    /** The extensions for every request. */
    public Map<String, @Nullable Object> extensions() {
        return values.extensions;
    }

    /** The time allowed for a whole response or, for a subscription, until it is accepted. */
    public Duration timeout() {
        return values.timeout;
    }

    /** How long a WebSocket may be silent before it is pinged. */
    public Duration keepAlive() {
        return values.keepAlive;
    }

    /** The protocol of subscriptions. */
    public SubscriptionProtocol protocol() {
        return values.protocol;
    }

    /** Whether queries go by GET. */
    public boolean queriesByGet() {
        return values.queriesByGet;
    }

    /** Whether a query's hash is tried before its text. */
    public boolean persistedQueries() {
        return values.persistedQueries;
    }

    /** The credentials, if there are any besides the headers. */
    public Optional<Auth> auth() {
        return Optional.ofNullable(values.auth);
    }

    /** Where the browser returns to after signing in, if that was set. */
    public Optional<URI> oauthRedirectUrl() {
        return Optional.ofNullable(values.oauthRedirectUrl);
    }

    /** The certificates. */
    public Tls tls() {
        return values.tls;
    }

    /** The proxy. */
    public Route route() {
        return values.route;
    }

    /** The texts to mask in traces and failures. */
    public Set<String> secrets() {
        return values.secrets;
    }

    private Endpoint with(Consumer<Values> change) {
        Values next = values.clone();
        change.accept(next);
        return new Endpoint(next);
    }

    private static Duration checked(String what, Duration time) {
        if (time.compareTo(Duration.ofMillis(1)) < 0 || time.compareTo(LONGEST_TIME) > 0) {
            throw ClientException.invalidInput(what + " must be between a millisecond and 24 days.", "");
        }
        return time;
    }

    private static URI parse(String text, String asTyped, String advice) {
        HttpUrl parsed = HttpUrl.parse(text.strip());
        if (parsed == null) {
            throw ClientException.invalidInput(quoted(asTyped) + " is not the URL of a server.", advice);
        }
        if (!parsed.username().isEmpty() || !parsed.password().isEmpty()) {
            throw ClientException.invalidInput(
                    "The URL for " + parsed.host() + " holds a user name or password.",
                    "Take them out of the URL, and use basic authentication.");
        }
        return parsed.newBuilder().fragment(null).build().uri();
    }

    private static ClientException notLoopback(String url) {
        return ClientException.invalidInput(
                "The OAuth redirect URL " + quoted(url) + " is not an http URL on this machine.",
                "Write it as in http://localhost:8080/callback, or with 127.0.0.1 or [::1].");
    }

    /** Without the password and the query, which may hold a key. */
    private static String quoted(String url) {
        return "\"" + url.replaceFirst("(?s)\\?.+", "?…").replaceFirst("(?<=^|//)[^/]*@", "…@") + "\"";
    }

    private static URI toSocket(URI url) {
        return URI.create(url.toString().replaceFirst("^http", "ws"));
    }
}
