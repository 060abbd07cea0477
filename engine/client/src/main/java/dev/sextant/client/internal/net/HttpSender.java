package dev.sextant.client.internal.net;

import dev.sextant.client.ClientException;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.net.KeptConnections.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.Dns;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Sends one HTTP request, by the endpoint's route and with its certificates. */
public final class HttpSender {
    static final int PROXY_WANTS_CREDENTIALS = 407;

    private HttpSender() {}

    /**
     * Sends it exactly once, on a connection of its own: a kept one may have been closed by the server meanwhile, and the only
     * cure for that is to send again. Blocks until the head of the response is there. Closing the response, or the operation's end, closes the connection.
     */
    public static Response exchange(Operation operation, Request request) {
        ProxyConfig proxy = start(operation, request);
        Client client = newClient(operation, request, proxy, new ConnectionPool(0, 1, TimeUnit.SECONDS));
        try {
            return execute(operation, request, proxy, client, new ExchangeTracer(operation.tracer(), proxy));
        } catch (IOException e) {
            throw failure(operation, request, proxy, client, e);
        }
    }

    /** Sends a query on a kept connection if there is one, and again on a new one if that turns out to be dead. */
    public static Response exchangeQuery(Operation operation, Request request, KeptConnections kept) {
        ProxyConfig proxy = start(operation, request);
        HttpUrl url = request.url();
        var key = new KeptConnections.Key(
                url.scheme(), url.host(), url.port(), operation.endpoint().tls(), proxy);
        Optional<Client> known = kept.find(key);
        while (true) {
            Client client = known.orElseGet(() -> kept.add(key, pool -> newClient(operation, request, proxy, pool)));
            ExchangeTracer tracer = new ExchangeTracer(operation.tracer(), proxy);
            try {
                return execute(operation, request, proxy, client, tracer);
            } catch (IOException e) {
                kept.drop(key);
                if (known.isEmpty()
                        || !tracer.reusedConnection()
                        || operation.stream().hasEnded()) {
                    throw failure(operation, request, proxy, client, e);
                }
                known = Optional.empty();
                operation.tracer().started(request.method(), url);
            }
        }
    }

    private static @Nullable ProxyConfig start(Operation operation, Request request) {
        operation.tracer().started(request.method(), request.url());
        ProxyConfig proxy = ProxyResolver.choose(operation.endpoint().route(), request.url(), System::getenv)
                .orElse(null);
        if (proxy != null) {
            operation.masks().add(proxy.authorization().replaceFirst("^Basic ", ""));
        }
        return proxy;
    }

    private static Response execute(
            Operation operation, Request request, @Nullable ProxyConfig proxy, Client client, ExchangeTracer tracer)
            throws IOException {
        Request.Builder routed = request.newBuilder();
        if (proxy != null
                && !needsTunnel(request, proxy)
                && !proxy.authorization().isEmpty()) {
            routed.header("Proxy-Authorization", proxy.authorization());
        }
        Call call = client.http().newBuilder().eventListener(tracer).build().newCall(routed.build());
        operation.stream().onEnd(call::cancel);
        Response reply = call.execute();
        if (proxy != null && reply.code() == PROXY_WANTS_CREDENTIALS) {
            reply.close();
            throw NetworkErrors.proxyRefused(request.url().uri(), proxy, reply.code());
        }
        return reply;
    }

    private static ClientException failure(
            Operation operation, Request request, @Nullable ProxyConfig proxy, Client client, IOException cause) {
        return new NetworkErrors(operation.masks()).connecting(request.url().uri(), cause, proxy, client.tls());
    }

    private static boolean needsTunnel(Request request, ProxyConfig proxy) {
        return !proxy.socks()
                && (request.header("Upgrade") != null || request.url().isHttps());
    }

    private static Client newClient(
            Operation operation, Request request, @Nullable ProxyConfig proxy, ConnectionPool pool) {
        var client = new OkHttpClient.Builder()
                .connectionPool(pool)
                .proxy(Proxy.NO_PROXY)
                .dns(HttpSender::lookUp)
                .retryOnConnectionFailure(false)
                .followRedirects(false)
                .addNetworkInterceptor(new HeaderLimit())
                .connectTimeout(Duration.ZERO)
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO);
        Handshakes tls =
                request.url().isHttps() ? new Handshakes(operation.endpoint().tls()) : null;
        if (tls == null) {
            // Naming no TLS for a plain URL saves loading the trust store.
            client.connectionSpecs(List.of(ConnectionSpec.CLEARTEXT));
        } else {
            tls.applyTo(client);
        }
        if (request.header("Upgrade") != null) {
            client.protocols(List.of(Protocol.HTTP_1_1));
        }
        if (proxy != null && needsTunnel(request, proxy)) {
            ProxyTunnel.install(client, proxy, request.url());
        } else if (proxy != null) {
            client.proxy(proxy.toProxy());
        }
        return new Client(client.build(), tls);
    }

    /** As in a browser, localhost means both loopback addresses (RFC 6761), whatever the hosts file lists. */
    private static List<InetAddress> lookUp(String host) throws UnknownHostException {
        return host.equals("localhost") || host.endsWith(".localhost")
                ? List.of(InetAddress.getAllByName("127.0.0.1")[0], InetAddress.getAllByName("::1")[0])
                : Dns.SYSTEM.lookup(host);
    }
}
