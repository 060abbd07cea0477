package dev.sextant.client.internal.call;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.json.JsonException;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The error messages that all transports have in common. */
public final class TransportErrors {
    /** The limit on one WebSocket message, server-sent event or part. */
    public static final int MAX_MESSAGE_BYTES = 64 << 20;

    public static final String START_AGAIN = "Start the subscription again.";

    private static final Set<Integer> GATEWAY_STATUSES = Set.of(502, 503, 504);

    private TransportErrors() {}

    /** The URL without its query, which may hold a key. */
    public static String place(URI url) {
        return url.getScheme() + "://" + url.getRawAuthority() + url.getRawPath();
    }

    static ClientException timedOut(String what, Duration timeout) {
        return new ClientException(
                Kind.TIMED_OUT,
                "Timed out: " + what + " within " + seconds(timeout) + " s.",
                "Try again, ask for less, or allow more time.");
    }

    public static ClientException lost(URI url) {
        return new ClientException(Kind.CUT_SHORT, "The connection to " + place(url) + " was lost.", START_AGAIN);
    }

    public static ClientException silent(URI url, Duration patience) {
        return new ClientException(
                Kind.CUT_SHORT,
                "The connection to " + place(url) + " was lost: nothing was received for " + seconds(patience) + " s.",
                START_AGAIN);
    }

    public static ClientException messageTooLarge(URI url) {
        return new ClientException(
                Kind.TOO_LARGE, place(url) + " sent a message larger than the limit of 64 MB.", "Select fewer fields.");
    }

    /** Reads one message of a stream, and quotes it if that fails. */
    public static <T> T reading(URI url, SecretMasker masks, String message, Function<String, T> reader) {
        try {
            return reader.apply(message);
        } catch (JsonException e) {
            throw e.isPastLimit()
                    ? new ClientException(Kind.TOO_LARGE, e.reason(), "", e)
                    : notGraphQL(url, masks.excerpt(message), e);
        } catch (ClientException e) {
            throw e.kind() == Kind.NOT_GRAPHQL ? notGraphQL(url, masks.excerpt(message), e) : e;
        }
    }

    /** The kind of failure that a status outside 2xx stands for. */
    public static Kind kindOf(int status) {
        return GATEWAY_STATUSES.contains(status) ? Kind.UNAVAILABLE : Kind.REJECTED;
    }

    /** What to try, for a status that says more than that something is wrong with the request. */
    public static Optional<String> adviceFor(int status, @Nullable String retryAfter, SecretMasker masks) {
        String later = retryAfter == null ? "later" : "later (Retry-After: " + masks.excerpt(retryAfter) + ")";
        return Optional.ofNullable(
                switch (status) {
                    case 401 -> "The server requires credentials. Add them, or renew the token if it has expired.";
                    case 403 -> "The server denies access. Check that your credentials allow this API.";
                    case 405 ->
                        "The server does not take this HTTP method here. Check the URL, and switch GET on or off.";
                    case 406, 415 ->
                        "The server does not take this media type. Check the headers Accept and Content-Type.";
                    case 413 -> "The request is larger than the server allows.";
                    case 414 -> "The URL is longer than the server allows. Switch GET off.";
                    case 429 -> "The server's rate limit was reached. Try again " + later + ".";
                    default ->
                        status >= 500
                                ? "The server, or a gateway in front of it, had an error. Try again " + later
                                        + ", or look at its logs."
                                : null;
                });
    }

    private static ClientException notGraphQL(URI url, String excerpt, Exception cause) {
        return new ClientException(
                Kind.NOT_GRAPHQL,
                place(url) + " sent something other than GraphQL: " + excerpt,
                "Check the URL, and the protocol.",
                cause);
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
    }
}
