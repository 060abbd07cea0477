package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.util.List;

/** A server in a Node process. */
final class NodePeer implements Peer {
    private final Process node;
    private final String origin;

    NodePeer(String script, String... arguments) {
        try {
            ProcessBuilder builder = Npm.node(script);
            builder.command().addAll(List.of(arguments));
            node = builder.start();
            String port = node.inputReader(UTF_8).readLine();
            if (port == null) {
                throw new IllegalStateException(script + " did not start: "
                        + new String(node.getErrorStream().readAllBytes(), UTF_8));
            }
            origin = "http://127.0.0.1:" + port;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String url() {
        return origin + "/graphql";
    }

    @Override
    public int activeSubscriptions() {
        try (InputStream in = URI.create(origin + "/active")
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream()) {
            return Integer.parseInt(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        node.destroy();
        node.onExit().join();
    }
}
