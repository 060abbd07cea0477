package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Route;
import dev.sextant.client.Tls;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Pki;
import dev.sextant.peers.ScriptedProxy;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxyTest {
    private final Pki pki = new Pki();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "http, '{ a }', POST http://tea.test:%s/graphql",
        "https, '{ a }', CONNECT tea.test:%s",
        "http, 'subscription { a }', CONNECT tea.test:%s",
        "https, 'subscription { a }', CONNECT tea.test:%s"
    })
    void theProxyGetsThePasswordAndTheServerDoesNot(String scheme, String document, String target) throws IOException {
        try (var server = scheme.equals("https")
                        ? pki.server(pki.issue("tea.test").build(), false)
                        : ScriptedServer.playing(Pki::answer);
                var proxy = new ScriptedProxy("åsa:p@ss")) {
            String port = server.authority().replaceFirst(".*:", "");
            Endpoint endpoint = Endpoint.of(scheme + "://tea.test:" + port + "/graphql")
                    .withTls(new Tls(List.of(pki.file(folder)), null, true));

            assertThat(Recording.of(endpoint.withRoute(via(proxy.authority())), document)
                            .failure(Kind.REJECTED))
                    .hasMessage("The proxy " + proxy.authority() + " requires a user name and a password.");
            assertThat(Recording.of(endpoint.withRoute(via("http://x:y@" + proxy.authority())), document)
                            .failure(Kind.REJECTED))
                    .hasMessageEndingWith("does not accept the user name and password.");
            Recording recording =
                    Recording.of(endpoint.withRoute(via("http://%C3%A5sa:p%40ss@" + proxy.authority())), document);

            assertThat(recording.text()).isEqualTo(Pki.OK);
            assertThat(recording.traced(WireEvent.Connected.class).get(0).description())
                    .startsWith("Through the proxy " + proxy.authority());
            assertThat(proxy.targets()).hasSize(3).containsOnly(target.formatted(port));
            assertThat(server.exchanges().get(0).headers()).doesNotContainKey("Proxy-Authorization");
        }
    }

    @ParameterizedTest
    @CsvSource({"http, http", "https, http", "http, socks5"})
    void aProxyThatIsDownIsNamed(String scheme, String proxyScheme) {
        String proxy = URI.create(ScriptedServer.closedUrl()).getAuthority();

        assertThat(Recording.of(
                                Endpoint.of(scheme + "://tea.test/").withRoute(via(proxyScheme + "://" + proxy)),
                                "{ a }")
                        .failure(Kind.UNREACHABLE))
                .hasMessageStartingWith("Cannot connect through the proxy " + proxy + ": ");
    }

    @Test
    void aServerThatTheProxyCannotReachIsNamed() throws IOException {
        try (var proxy = new ScriptedProxy("")) {
            String server = "tea.test:" + URI.create(ScriptedServer.closedUrl()).getPort();

            assertThat(Recording.of(Endpoint.of("https://" + server).withRoute(via(proxy.authority())), "{ a }")
                            .failure(Kind.UNAVAILABLE))
                    .hasMessageEndingWith("answered HTTP 502 when asked to connect to " + server + ".");
        }
    }

    @Test
    void aSocksProxyIsGivenTheHostsName() throws IOException {
        try (var socks = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Recording recording = Recording.of(
                    Endpoint.of("http://tea.test/").withRoute(via("socks5://127.0.0.1:" + socks.getLocalPort())),
                    "{ a }");
            try (Socket socket = socks.accept()) {
                InputStream in = socket.getInputStream();
                in.readNBytes(in.readNBytes(2)[1]);
                socket.getOutputStream().write(new byte[] {5, 0});
                assertThat(in.readNBytes(in.readNBytes(5)[4])).asString(UTF_8).isEqualTo("tea.test");
                socket.getOutputStream().write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
                socket.getOutputStream()
                        .write(("HTTP/1.1 200 OK\r\nContent-Length: " + Pki.OK.length() + "\r\n\r\n" + Pki.OK)
                                .getBytes(UTF_8));

                assertThat(recording.text()).isEqualTo(Pki.OK);
            }
        }
    }

    /** With a list of its own, so that this machine's NO_PROXY plays no part. */
    private static Route via(String proxy) {
        return new Route.Via(proxy, "", "", "nothing.test");
    }
}
