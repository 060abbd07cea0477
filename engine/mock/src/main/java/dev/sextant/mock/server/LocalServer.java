package dev.sextant.mock.server;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.eclipse.jetty.websocket.server.WebSocketUpgradeHandler;

/** Serves an adapter at {@code /graphql}, until it is closed. */
public final class LocalServer implements AutoCloseable {
    static final String PATH = "/graphql";

    private static final int MOST_THREADS = 500;
    private static final int MOST_HEADER_BYTES = 64 << 10;
    private static final int MOST_MESSAGE_BYTES = 64 << 20;
    private static final int LAST_PORT = 65_535;
    private static final Duration IDLE = Duration.ofMinutes(1);

    private final Server jetty;
    private final URI url;

    private LocalServer(Server jetty, URI url) {
        this.jetty = jetty;
        this.url = url;
    }

    /**
     * Starts to listen. Each operation runs on the adapter that the supplier has at that moment.
     *
     * @throws ClientException if the address cannot be listened on
     */
    public static LocalServer start(ServerOptions options, Supplier<Adapter> adapters) {
        if (options.port() < 0 || options.port() > LAST_PORT) {
            throw ClientException.invalidInput(
                    options.port() + " is not a port.", "Take one up to 65535, or 0 for a free one.");
        }
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, 4);
        threads.setName("sextant-server");
        threads.setDaemon(true);
        Server jetty = new Server(threads, new ScheduledExecutorScheduler("sextant-server-clock", true), null);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(MOST_HEADER_BYTES);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(options.host());
        connector.setPort(options.port());
        connector.setIdleTimeout(IDLE.toMillis());
        jetty.addConnector(connector);

        Adapter current = (request, listener) -> adapters.get().send(request, listener);
        WebSocketUpgradeHandler sockets = WebSocketUpgradeHandler.from(jetty, container -> {
            container.setMaxTextMessageSize(MOST_MESSAGE_BYTES);
            container.setIdleTimeout(IDLE);
            container.addMapping(PATH, (request, response, callback) -> {
                WebSocketProtocol dialect =
                        WebSocketProtocol.among(request.getSubProtocols()).orElse(null);
                if (dialect == null) {
                    new Refusal(HttpStatus.BAD_REQUEST_400, "Offer the protocol graphql-transport-ws or graphql-ws.")
                            .send(response, callback);
                    return null;
                }
                response.setAcceptedSubProtocol(dialect.id());
                // Compressed, a small message could grow past any limit.
                response.setExtensions(List.of());
                return new SocketHandler(dialect, current, jetty.getScheduler(), options.patience());
            });
        });
        sockets.setHandler(new HttpHandler(current, options.patience()));
        jetty.setHandler(new OriginGuard(options, sockets));
        jetty.setErrorHandler(new JsonErrors());
        return listen(jetty, connector, options);
    }

    /** The endpoint. */
    public URI url() {
        return url;
    }

    /** Stops listening, and ends every operation. */
    @Override
    public void close() {
        LifeCycle.stop(jetty);
    }

    private static LocalServer listen(Server jetty, ServerConnector connector, ServerOptions options) {
        try {
            jetty.start();
            String host = options.host().matches("0\\.0\\.0\\.0|::") ? "127.0.0.1" : options.host();
            return new LocalServer(jetty, new URI("http", null, host, connector.getLocalPort(), PATH, null, null));
        } catch (Exception e) {
            LifeCycle.stop(jetty);
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new ClientException(
                    ClientException.Kind.UNAVAILABLE,
                    "Cannot listen on " + options.host() + ", port " + options.port() + ": "
                            + Objects.requireNonNullElse(cause.getMessage(), "the address is unknown") + ".",
                    "If another program has the port, choose another, or 0 for a free one.",
                    e);
        }
    }
}
