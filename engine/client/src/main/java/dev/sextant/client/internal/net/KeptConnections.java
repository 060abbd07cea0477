package dev.sextant.client.internal.net;

import dev.sextant.client.Tls;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import okhttp3.ConnectionPool;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The connections that a session keeps open between queries. An idle one closes by itself. Safe to share between threads. */
public final class KeptConnections {
    /** Shorter than the time after which routers forget a connection without telling either end. */
    private static final long IDLE_SECONDS = 30;

    private static final int MOST_IDLE = 8;

    private final Map<Key, Client> clients = new ConcurrentHashMap<>();

    /** A connection serves only requests that would have made it in the same way. */
    record Key(
            String scheme,
            String host,
            int port,
            Tls tls,
            @Nullable ProxyConfig proxy) {}

    record Client(OkHttpClient http, @Nullable Handshakes tls) {}

    /** Closes those that are idle. */
    public void clear() {
        clients.keySet().forEach(this::drop);
    }

    /** The client that has a connection open. Without one a new client is better, as it reads the certificates afresh. */
    Optional<Client> find(Key key) {
        return Optional.ofNullable(clients.get(key)).filter(KeptConnections::isConnected);
    }

    Client add(Key key, Function<ConnectionPool, Client> create) {
        clients.values()
                .removeIf(client ->
                        !isConnected(client) && client.http().dispatcher().runningCallsCount() == 0);
        Client client = create.apply(new ConnectionPool(MOST_IDLE, IDLE_SECONDS, TimeUnit.SECONDS));
        clients.put(key, client);
        return client;
    }

    void drop(Key key) {
        Optional.ofNullable(clients.remove(key))
                .ifPresent(client -> client.http().connectionPool().evictAll());
    }

    private static boolean isConnected(Client client) {
        return client.http().connectionPool().connectionCount() > 0;
    }
}
