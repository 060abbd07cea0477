package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
    @ParameterizedTest
    @ValueSource(strings = {"{ a }", "subscription { a }"})
    void anUntrustedCertificateStopsTheRequest(String document) throws IOException {
        HeldCertificate selfSigned = new HeldCertificate.Builder()
                .addSubjectAlternativeName("127.0.0.1")
                .build();
        ServerSocket secure = new HandshakeCertificates.Builder()
                .heldCertificate(selfSigned)
                .build()
                .sslContext()
                .getServerSocketFactory()
                .createServerSocket(0, 1, InetAddress.getLoopbackAddress());
        try (var server = ScriptedServer.playing(secure, exchange -> exchange.reply(200, ""))) {
            assertThat(Recording.of("https://" + server.authority(), document).failure(Kind.TLS))
                    .hasMessageStartingWith("The certificate of " + server.authority() + " is not trusted: ");
            assertThat(server.exchanges()).isEmpty();
        }
    }
}
