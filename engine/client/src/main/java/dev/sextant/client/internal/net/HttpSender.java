package dev.sextant.client.internal.net;

import dev.sextant.client.internal.call.Operation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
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

/** Sends one HTTP request exactly once, by the endpoint's route and with its certificates. */
public final class HttpSender {
    static final int PROXY_WANTS_CREDENTIALS = 407;

    private HttpSender() {}

    /**
     * Blocks until the head of the response is there. Closing the response, or the operation's end, closes the
     * connection.
     */
    public static Response exchange(Operation operation, Request request) {
        HttpUrl url = request.url();
        operation.tracer().started(request.method(), url);
        ProxyConfig relay = ProxyResolver.choose(operation.endpoint().route(), url, System::getenv)
                .orElse(null);
        if (relay != null) {
            operation.masks().add(relay.authorization().replaceFirst("^Basic ", ""));
        }
        Handshakes tls = url.isHttps() ? new Handshakes(operation.endpoint().tls()) : null;
        OkHttpClient.Builder client = newClient(tls).eventListener(new ExchangeTracer(operation.tracer(), relay));
        boolean upgrade = request.header("Upgrade") != null;
        if (upgrade) {
            client.protocols(List.of(Protocol.HTTP_1_1));
        }
        Request.Builder routed = request.newBuilder();
        if (relay != null && !relay.socks() && (upgrade || url.isHttps())) {
            ProxyTunnel.install(client, relay, url);
        } else if (relay != null) {
            client.proxy(relay.toProxy());
            if (!relay.authorization().isEmpty()) {
                routed.header("Proxy-Authorization", relay.authorization());
            }
        }
        Call call = client.build().newCall(routed.build());
        operation.stream().onEnd(call::cancel);
        try {
            Response reply = call.execute();
            if (relay != null && reply.code() == PROXY_WANTS_CREDENTIALS) {
                reply.close();
                throw NetworkErrors.proxyRefused(url.uri(), relay, reply.code());
            }
            return reply;
        } catch (IOException e) {
            throw new NetworkErrors(operation.masks()).connecting(url.uri(), e, relay, tls);
        }
    }

    /**
     * Each request gets a connection of its own. A pooled one may have been closed by the server meanwhile, and the
     * only cure for that is to send again, which must never happen to a mutation.
     */
    private static OkHttpClient.Builder newClient(@Nullable Handshakes tls) {
        var client = new OkHttpClient.Builder()
                .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
                .proxy(Proxy.NO_PROXY)
                .dns(HttpSender::lookUp)
                .retryOnConnectionFailure(false)
                .followRedirects(false)
                .addNetworkInterceptor(new HeaderLimit())
                .connectTimeout(Duration.ZERO)
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO);
        if (tls == null) {
            // Naming no TLS for a plain URL saves loading the trust store.
            return client.connectionSpecs(List.of(ConnectionSpec.CLEARTEXT));
        }
        tls.applyTo(client);
        return client;
    }

    /** As in a browser, localhost means both loopback addresses (RFC 6761), whatever the hosts file lists. */
    private static List<InetAddress> lookUp(String host) throws UnknownHostException {
        return host.equals("localhost") || host.endsWith(".localhost")
                ? List.of(InetAddress.getAllByName("127.0.0.1")[0], InetAddress.getAllByName("::1")[0])
                : Dns.SYSTEM.lookup(host);
    }
}
