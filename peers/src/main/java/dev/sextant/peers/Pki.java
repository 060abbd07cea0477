package dev.sextant.peers;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.net.ssl.SSLServerSocket;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;

/** A private authority, and servers with its certificates that answer queries and subscriptions. */
public final class Pki {
    /** What its servers answer. */
    public static final String OK = "{\"data\":{\"a\":1}}";

    private final HeldCertificate authority = new HeldCertificate.Builder()
            .certificateAuthority(0)
            .commonName("Tea CA")
            .build();

    /** A certificate of this authority, for a host or a client. */
    public HeldCertificate.Builder issue(String name) {
        return new HeldCertificate.Builder()
                .signedBy(authority)
                .commonName(name)
                .addSubjectAlternativeName(name);
    }

    /** Writes the certificate of the authority as PEM. */
    public Path file(Path folder) throws IOException {
        return Files.writeString(folder.resolve("ca.pem"), "# Tea CA\n" + authority.certificatePem());
    }

    /** Starts a server that shows this certificate. */
    public ScriptedServer server(HeldCertificate certificate, boolean wantsClientCertificate) throws IOException {
        var listener = (SSLServerSocket) new HandshakeCertificates.Builder()
                .heldCertificate(certificate)
                .addTrustedCertificate(authority.certificate())
                .build()
                .sslContext()
                .getServerSocketFactory()
                .createServerSocket(0, 5, InetAddress.getLoopbackAddress());
        listener.setNeedClientAuth(wantsClientCertificate);
        return ScriptedServer.playing(listener, Pki::answer);
    }

    /** Answers a query or a subscription with {@link #OK}. */
    public static void answer(Exchange exchange) throws IOException {
        if (exchange.header("Upgrade").isEmpty()) {
            exchange.reply(200, OK);
        } else {
            ScriptedSocket socket = exchange.upgrade().acknowledge();
            socket.send(
                    "{\"id\":\"1\",\"type\":\"next\",\"payload\":" + OK + "}", "{\"id\":\"1\",\"type\":\"complete\"}");
            socket.receive();
        }
    }
}
