package dev.sextant.client.internal.net;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.internal.call.SecretMasker;
import dev.sextant.client.internal.call.TransportErrors;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.SocketException;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** Turns network exceptions into error messages. */
public final class NetworkErrors {
    private static final String NOT_REPEATED =
            "Nothing was sent again. A mutation may have run, so check before you repeat it.";
    private static final String CHECK_PROXY = "Check the proxy's address, or list the server in NO_PROXY.";

    private final SecretMasker masks;

    public NetworkErrors(SecretMasker masks) {
        this.masks = masks;
    }

    /** For a failure before the head of the response. */
    ClientException connecting(URI url, IOException e, @Nullable ProxyConfig relay, @Nullable Handshakes tls) {
        String server = url.getRawAuthority();
        if (e instanceof HeaderLimit.Exceeded) {
            return new ClientException(
                    Kind.TOO_LARGE,
                    "The headers of the response from " + server + " are larger than the limit of 256 kB.",
                    "Have the server send less in them, such as cookies or debugging data. " + NOT_REPEATED,
                    e);
        }
        boolean unreachable = e instanceof ConnectException || e instanceof NoRouteToHostException;
        if (relay != null && e instanceof ProxyTunnel.Refused refused) {
            return proxyRefused(url, relay, refused.status);
        }
        if (relay != null
                && (unreachable
                        || e instanceof UnknownHostException
                        || rootMessage(e).contains("SOCKS")
                        || (relay.socks()
                                && e instanceof SocketException
                                && rootMessage(e).contains("refused")))) {
            String why = e instanceof UnknownHostException ? "its host is unknown" : rootMessage(e);
            return new ClientException(
                    Kind.UNREACHABLE, "Cannot connect through the proxy " + relay + ": " + why + ".", CHECK_PROXY, e);
        }
        if (e instanceof UnknownHostException) {
            return new ClientException(
                    Kind.UNKNOWN_HOST,
                    "The host " + server.replaceFirst(":\\d+$", "") + " is unknown.",
                    "Check its spelling, your network or VPN, and whether you need a proxy.",
                    e);
        }
        // Of several addresses, the first failure is reported, which may be that the machine has no IPv6.
        if (unreachable || Stream.of(e.getSuppressed()).anyMatch(ConnectException.class::isInstance)) {
            return new ClientException(
                    Kind.UNREACHABLE,
                    "Cannot connect to " + server + ": " + rootMessage(e) + ".",
                    "Check that the server is running, and that the host and port are right.",
                    e);
        }
        if (e instanceof SSLPeerUnverifiedException || e.getCause() instanceof CertificateException) {
            return untrusted(server, e);
        }
        if (tls != null && tls.wasAskedForCertificate()) {
            return wantsCertificate(server, tls.hasCertificate(), e);
        }
        if (e instanceof SSLException) {
            return new ClientException(
                    Kind.TLS,
                    "No secure connection to " + server + " could be made: " + rootMessage(e) + ".",
                    "If the server does not use TLS, start the URL with http.",
                    e);
        }
        return reading(url, e);
    }

    /** For a failure on a connection that stood. */
    public ClientException reading(URI url, IOException e) {
        String server = url.getRawAuthority();
        if (e instanceof ZipException) {
            return new ClientException(
                    Kind.NOT_GRAPHQL,
                    "The response from " + server + " cannot be decompressed: " + rootMessage(e) + ".",
                    "Ask for none with the header Accept-Encoding: identity.",
                    e);
        }
        if (e instanceof ProtocolException && !rootMessage(e).contains("end of stream")) {
            return new ClientException(
                    Kind.NOT_GRAPHQL,
                    "The response from " + server + " is not well-formed HTTP: " + rootMessage(e) + ".",
                    "Check the port, and whether the URL should start with https.",
                    e);
        }
        return new ClientException(
                Kind.CUT_SHORT,
                "The connection to " + server + " ended before the response was complete.",
                NOT_REPEATED,
                e);
    }

    static ClientException proxyRefused(URI url, ProxyConfig relay, int status) {
        if (status == HttpSender.PROXY_WANTS_CREDENTIALS) {
            return new ClientException(
                    Kind.REJECTED,
                    "The proxy " + relay
                            + (relay.authorization().isEmpty()
                                    ? " requires a user name and a password."
                                    : " does not accept the user name and password."),
                    "Give them with the proxy's settings. Sextant signs in with Basic, not with NTLM or Kerberos.");
        }
        return new ClientException(
                TransportErrors.kindOf(status),
                "The proxy " + relay + " answered HTTP " + status + " when asked to connect to " + url.getRawAuthority()
                        + ".",
                "Check the server's URL. If it is inside your network, list it in NO_PROXY.");
    }

    private ClientException untrusted(String server, IOException e) {
        String why = "no trusted certificate authority (CA) has signed it";
        String advice = "If it is from a private CA, add that CA's certificate (--cacert).";
        Throwable root = root(e);
        if (e instanceof SSLPeerUnverifiedException) {
            Matcher names = Pattern.compile("subjectAltNames: \\[(.+)]").matcher(String.valueOf(e.getMessage()));
            why = "it is for " + (names.find() ? masks.excerpt(names.group(1)) : "another host");
            advice = "Use a host name that the certificate has.";
        } else if (root instanceof CertificateExpiredException || root instanceof CertificateNotYetValidException) {
            why = (root instanceof CertificateExpiredException ? "it has expired (" : "it is not valid yet (")
                    + rootMessage(e) + ")";
            advice = "Check this machine's clock, or have the certificate renewed.";
        } else if (!rootMessage(e).contains("certification path")) {
            why = rootMessage(e);
        }
        return new ClientException(
                Kind.TLS, "The certificate of " + server + " is not trusted: " + why + ".", advice, e);
    }

    private static ClientException wantsCertificate(String server, boolean hasOne, IOException e) {
        if (!hasOne) {
            return new ClientException(
                    Kind.TLS,
                    server + " asked for a client certificate, and closed the connection when it got none.",
                    "Give one, as PEM or PKCS#12 (--cert).",
                    e);
        }
        String advice = "Check that the server trusts the client certificate, and that it has not expired.";
        // With TLS 1.3, a server that refuses the certificate may only seem to hang up.
        return e instanceof SSLException
                ? new ClientException(Kind.TLS, server + " did not accept the client certificate.", advice, e)
                : new ClientException(
                        Kind.CUT_SHORT,
                        server + " closed the connection without a response.",
                        advice + " " + NOT_REPEATED,
                        e);
    }

    private static Throwable root(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && root.getCause().getMessage() != null) {
            root = root.getCause();
        }
        return root;
    }

    private String rootMessage(Throwable failure) {
        return masks.excerpt(String.valueOf(root(failure).getMessage())).replaceFirst("\\.$", "");
    }
}
