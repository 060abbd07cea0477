package dev.sextant.client;

import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Where a server is and how to talk to it. Immutable. */
public final class Endpoint {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration LONGEST_TIMEOUT = Duration.ofDays(24);

    private final URI url;
    private final URI socketUrl;
    private final List<Header> headers;
    private final @Nullable Map<String, @Nullable Object> initPayload;
    private final Duration timeout;

    private Endpoint(
            URI url,
            URI socketUrl,
            List<Header> headers,
            @Nullable Map<String, @Nullable Object> initPayload,
            Duration timeout) {
        this.url = url;
        this.socketUrl = socketUrl;
        this.headers = headers;
        this.initPayload = initPayload;
        this.timeout = timeout;
    }

    /**
     * The server at an {@code http} or {@code https} URL, with no headers and a time-out of 60 seconds.
     *
     * @throws ClientException if the text is no such URL
     */
    public static Endpoint of(String url) {
        URI parsed = parse(url, "Write it as in https://example.com/graphql.");
        return new Endpoint(parsed, toSocket(parsed), List.of(), null, DEFAULT_TIMEOUT);
    }

    /** Sets the headers for every request, WebSocket upgrades included. A name may repeat. */
    public Endpoint withHeaders(List<Header> replacement) {
        return new Endpoint(url, socketUrl, List.copyOf(replacement), initPayload, timeout);
    }

    /**
     * Sends subscriptions to a URL of their own.
     *
     * @throws ClientException if the text is not a {@code ws}, {@code wss}, {@code http} or {@code https} URL
     */
    public Endpoint withSocketUrl(String replacement) {
        String asHttp = replacement.strip().replaceFirst("(?i)^ws(s?://)", "http$1");
        URI parsed = parse(asHttp, "Write it as in wss://example.com/graphql.");
        return new Endpoint(url, toSocket(parsed), headers, initPayload, timeout);
    }

    /** Sets the payload of a WebSocket's {@code connection_init} message. */
    public Endpoint withInitPayload(Map<String, ? extends @Nullable Object> payload) {
        return new Endpoint(
                url, socketUrl, headers, Collections.unmodifiableMap(new LinkedHashMap<>(payload)), timeout);
    }

    /**
     * Sets the time allowed for a whole response or, for a subscription, until it is accepted.
     *
     * @throws ClientException if it is under a millisecond or over 24 days
     */
    public Endpoint withTimeout(Duration replacement) {
        if (replacement.compareTo(Duration.ofMillis(1)) < 0 || replacement.compareTo(LONGEST_TIMEOUT) > 0) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT, "A time-out must be between a millisecond and 24 days.", "");
        }
        return new Endpoint(url, socketUrl, headers, initPayload, replacement);
    }

    /** Where queries and mutations go. */
    public URI url() {
        return url;
    }

    /** Where subscriptions go: by default the same place, with {@code ws} or {@code wss}. */
    public URI socketUrl() {
        return socketUrl;
    }

    /** The headers for every request. */
    public List<Header> headers() {
        return headers;
    }

    /** The payload of {@code connection_init}, if there is one. */
    public Optional<Map<String, @Nullable Object>> initPayload() {
        return Optional.ofNullable(initPayload);
    }

    /** The time allowed for a whole response or, for a subscription, until it is accepted. */
    public Duration timeout() {
        return timeout;
    }

    private static URI parse(String text, String advice) {
        HttpUrl parsed = HttpUrl.parse(text.strip());
        if (parsed == null) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT, "\"" + text + "\" is not the URL of a server.", advice);
        }
        if (!parsed.username().isEmpty() || !parsed.password().isEmpty()) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    "The URL for " + parsed.host() + " holds a user name or password.",
                    "Take them out of the URL, and send an Authorization header.");
        }
        return parsed.newBuilder().fragment(null).build().uri();
    }

    private static URI toSocket(URI http) {
        return URI.create("ws" + http.toString().substring("http".length()));
    }
}
