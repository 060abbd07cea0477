package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Tls;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Pki;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything here must hold for HTTP and for WebSocket alike. */
@ParameterizedClass
@ValueSource(strings = {"{ a }", "subscription { a }"})
class TlsTest {
    private final Pki pki = new Pki();

    @Parameter
    String document;

    @TempDir
    Path folder;

    @Test
    void anUntrustedCertificateStopsTheRequestUntilItsAuthorityIsAdded() throws IOException {
        try (var server = pki.server(pki.issue("127.0.0.1").build(), false)) {
            assertThat(run(server, Tls.STANDARD).failure(Kind.TLS))
                    .hasMessage("The certificate of " + server.authority()
                            + " is not trusted: no trusted certificate authority (CA) has signed it.");
            assertThat(server.exchanges()).isEmpty();

            Recording trusting = run(server, trusting(null));
            assertThat(trusting.text()).isEqualTo(Pki.OK);
            assertThat(trusting.traced(WireEvent.Connected.class).get(0).description())
                    .contains("TLSv1.3", "certificate of CN=127.0.0.1, issued by CN=Tea CA");
            assertThat(trusting.traced(WireEvent.Timed.class))
                    .extracting(WireEvent.Timed::phase)
                    .contains(WireEvent.Phase.CONNECT, WireEvent.Phase.TLS);
        }
    }

    @Test
    void aCertificateForAnotherHostIsRefusedUnlessVerificationIsOff() throws IOException {
        try (var server = pki.server(pki.issue("tea.test").build(), false)) {
            assertThat(run(server, trusting(null)).failure(Kind.TLS))
                    .hasMessageEndingWith("is not trusted: it is for tea.test.");
            assertThat(server.exchanges()).isEmpty();

            Recording unverified = run(server, new Tls(List.of(), null, false));
            assertThat(unverified.text()).isEqualTo(Pki.OK);
            assertThat(unverified.traced(WireEvent.Connected.class).get(0).description())
                    .endsWith("certificate not verified");
        }
    }

    @Test
    void anExpiredCertificateIsCalledSo() throws IOException {
        try (var server =
                pki.server(pki.issue("127.0.0.1").validityInterval(1_000, 2_000).build(), false)) {
            assertThat(run(server, trusting(null)).failure(Kind.TLS))
                    .hasMessageContaining("is not trusted: it has expired");
        }
    }

    @Test
    void aServerThatWantsAClientCertificateGetsItOrSaysSo() throws IOException {
        HeldCertificate client = pki.issue("client").build();
        Path pem =
                Files.writeString(folder.resolve("client.pem"), client.certificatePem() + client.privateKeyPkcs8Pem());
        try (var server = pki.server(pki.issue("127.0.0.1").build(), true)) {
            assertThat(run(server, trusting(null)).failure(Kind.TLS))
                    .hasMessageContaining("asked for a client certificate");

            assertThat(run(server, trusting(new Tls.Identity(pem, null, ""))).text())
                    .isEqualTo(Pki.OK);
        }
    }

    @Test
    void aServerWithoutTlsIsToldApart() throws IOException {
        try (var plain = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Recording recording = Recording.of("https://127.0.0.1:" + plain.getLocalPort(), document);
            try (Socket socket = plain.accept()) {
                socket.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8));

                assertThat(recording.failure(Kind.TLS).advice())
                        .isEqualTo("If the server does not use TLS, start the URL with http.");
            }
        }
    }

    private Tls trusting(Tls.Identity identity) throws IOException {
        return new Tls(List.of(pki.file(folder)), identity, true);
    }

    private Recording run(ScriptedServer server, Tls tls) {
        return Recording.of(Endpoint.of("https://" + server.authority()).withTls(tls), document);
    }
}
