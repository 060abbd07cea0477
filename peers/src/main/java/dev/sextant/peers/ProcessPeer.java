package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.util.List;

/** A server in a process of its own, which prints its port first. */
final class ProcessPeer implements Peer {
    private final Process process;
    private final String origin;

    ProcessPeer(ProcessBuilder builder, String... arguments) {
        try {

            builder.command().addAll(List.of(arguments));
            process = builder.start();
            String port = process.inputReader(UTF_8).readLine();
            if (port == null) {
                throw new IllegalStateException(builder.command() + " did not start: "
                        + new String(process.getErrorStream().readAllBytes(), UTF_8));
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
        process.destroy();
        process.onExit().join();
    }
}
