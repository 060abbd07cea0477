package dev.sextant.mock.server;

import java.time.Duration;
import java.util.Set;

/**
 * Where a {@link LocalServer} listens, and whom it answers.
 *
 * @param host the address to listen on
 * @param port 0 takes a free one
 * @param origins the browser origins to allow besides those on this machine, or {@code *} for all
 * @param hosts the names that it may be reached by besides {@code localhost} and addresses, or {@code *} for all
 * @param patience how long a client may take to read a message, or to greet on a WebSocket
 */
public record ServerOptions(String host, int port, Set<String> origins, Set<String> hosts, Duration patience) {
    /** The usual port. */
    public static final int DEFAULT_PORT = 4000;

    /** Copies the sets. */
    public ServerOptions {
        origins = Set.copyOf(origins);
        hosts = Set.copyOf(hosts);
    }

    /** For this machine only, with ten seconds of patience. */
    public static ServerOptions onLoopback(int port) {
        return new ServerOptions("127.0.0.1", port, Set.of(), Set.of(), Duration.ofSeconds(10));
    }
}
