package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.List;

/**
 * An HTTP proxy that takes every host name to mean loopback, so that a name which resolves nowhere shows that a request
 * went through it.
 */
public final class ScriptedProxy implements AutoCloseable {
    private final ScriptedServer server;

    /** Starts a proxy that wants these credentials, as {@code user:password}; none if they are empty. */
    public ScriptedProxy(String credentials) {
        String expected =
                credentials.isEmpty() ? "" : "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
        server = ScriptedServer.playing(exchange -> {
            if (exchange.header("Proxy-Authorization").equals(expected)) {
                relay(exchange);
            } else {
                exchange.reply(407, "", "Proxy-Authenticate: Basic realm=\"office\"");
            }
        });
    }

    /** The host and port. */
    public String authority() {
        return server.authority();
    }

    /** What it was asked for, as in {@code CONNECT api.test:443}. */
    public List<String> targets() {
        return server.exchanges().stream().map(Exchange::target).toList();
    }

    private static void relay(Exchange exchange) throws IOException {
        String[] target = exchange.target().split(" ", 2);
        boolean tunnel = target[0].equals("CONNECT");
        URI url = URI.create(tunnel ? "//" + target[1] : target[1]);
        try (var upstream = new Socket(InetAddress.getLoopbackAddress(), url.getPort())) {
            if (tunnel) {
                exchange.write("HTTP/1.1 200 Connected\r\n\r\n");
            } else {
                upstream.getOutputStream()
                        .write(exchange.asForwardedTo(target[1].replaceFirst("^\\w+://[^/]*", ""))
                                .getBytes(UTF_8));
            }
            exchange.joinTo(upstream);
        } catch (ConnectException nobodyThere) {
            exchange.reply(502, "");
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
