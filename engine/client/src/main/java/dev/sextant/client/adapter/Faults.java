package dev.sextant.client.adapter;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** Puts into words the failures that HTTP and WebSocket have in common. */
final class Faults {
    private static final int EXCERPT_LENGTH = 200;

    private Faults() {}

    /** The URL without its query, which may hold a key. */
    static String place(URI url) {
        return url.getScheme() + "://" + url.getRawAuthority() + url.getRawPath();
    }

    /** The start of a server's text, on one line and without control characters. */
    static String excerpt(String text) {
        String start = text.substring(0, Math.min(text.length(), 4 * EXCERPT_LENGTH));
        String line = start.replaceAll("[\\s\\p{Cc}\\p{Cf}]+", " ").strip();
        return line.length() <= EXCERPT_LENGTH ? line : line.substring(0, EXCERPT_LENGTH) + "…";
    }

    static ClientException timedOut(String what, Duration timeout) {
        String seconds =
                BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
        return new ClientException(
                Kind.TIMED_OUT,
                "Timed out: " + what + " within " + seconds + " s.",
                "Try again, ask for less, or allow more time.");
    }

    static ClientException network(URI url, IOException e) {
        String server = url.getRawAuthority();
        if (e instanceof UnknownHostException) {
            return new ClientException(
                    Kind.UNKNOWN_HOST,
                    "The host " + server.replaceFirst(":\\d+$", "") + " is unknown.",
                    "Check its spelling, and your network or VPN.",
                    e);
        }
        if (e instanceof ConnectException || e instanceof NoRouteToHostException) {
            return new ClientException(
                    Kind.UNREACHABLE,
                    "Cannot connect to " + server + ": " + rootMessage(e) + ".",
                    "Check that the server is running, and that the host and port are right.",
                    e);
        }
        if (e instanceof SSLException) {
            return tls(server, e);
        }
        if ((e instanceof ProtocolException && !rootMessage(e).contains("end of stream"))
                || e instanceof ZipException) {
            return new ClientException(
                    Kind.NOT_GRAPHQL,
                    "The reply from " + server + " is not well-formed HTTP: " + rootMessage(e) + ".",
                    "Check the port, and whether the URL should start with https.",
                    e);
        }
        return new ClientException(
                Kind.CUT_SHORT,
                "The connection to " + server + " ended before the reply was complete.",
                "Nothing was sent again. A mutation may have run, so check before you repeat it.",
                e);
    }

    static String adviceFor(int status, @Nullable String retryAfter) {
        return switch (status) {
            case 401 -> "The server wants credentials. Add an Authorization header, or renew the token in it.";
            case 403 -> "The server denies access. Check that your credentials allow this API.";
            case 407 -> "A proxy on the way wants credentials.";
            case 413 -> "The request is larger than the server allows.";
            case 429 ->
                "The server limits how often you may ask. Try again "
                        + (retryAfter == null ? "later." : "later (Retry-After: " + excerpt(retryAfter) + ").");
            default ->
                status >= 500
                        ? "The server, or a gateway before it, has a fault. Try again later, or look at its logs."
                        : "Check that the URL is the GraphQL endpoint, often /graphql, and whether you must sign in.";
        };
    }

    private static ClientException tls(String server, IOException e) {
        if (e instanceof SSLPeerUnverifiedException || e.getCause() instanceof CertificateException) {
            return new ClientException(
                    Kind.TLS,
                    "The certificate of " + server + " is not trusted: " + rootMessage(e) + ".",
                    "Check the host name. For a private authority, add its certificate to Java's trust store.",
                    e);
        }
        return new ClientException(
                Kind.TLS,
                "No secure connection to " + server + " could be made: " + rootMessage(e) + ".",
                "If the server does not use TLS, start the URL with http.",
                e);
    }

    private static String rootMessage(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && root.getCause().getMessage() != null) {
            root = root.getCause();
        }
        return excerpt(String.valueOf(root.getMessage())).replaceFirst("\\.$", "");
    }
}
