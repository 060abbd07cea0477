package dev.sextant.client.internal.net;

import dev.sextant.client.WireEvent.Phase;
import dev.sextant.client.internal.call.Tracer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import okhttp3.Call;
import okhttp3.Connection;
import okhttp3.EventListener;
import okhttp3.Handshake;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Follows one exchange for the trace. It sees the headers as they go out, with those that OkHttp adds. */
final class ExchangeTracer extends EventListener {
    private final Tracer tracer;
    private final @Nullable ProxyConfig relay;
    private final AtomicBoolean connecting = new AtomicBoolean();
    private volatile long since = System.nanoTime();
    private volatile boolean reused;

    ExchangeTracer(Tracer tracer, @Nullable ProxyConfig relay) {
        this.tracer = tracer;
        this.relay = relay;
    }

    @Override
    public void dnsStart(Call call, String host) {
        since = System.nanoTime();
    }

    @Override
    public void dnsEnd(Call call, String host, List<InetAddress> addresses) {
        // Behind a proxy, it is the proxy that looks the server up.
        if (relay == null) {
            lap(Phase.DNS);
        }
    }

    @Override
    public void connectStart(Call call, InetSocketAddress address, Proxy proxy) {
        // Several addresses may be tried at once; the time counts from the first.
        if (!connecting.getAndSet(true)) {
            since = System.nanoTime();
        }
    }

    @Override
    public void secureConnectStart(Call call) {
        lap(Phase.CONNECT);
    }

    @Override
    public void connectionAcquired(Call call, Connection connection) {
        Handshake handshake = connection.handshake();
        reused = !connecting.get();
        if (!reused) {
            lap(handshake == null ? Phase.CONNECT : Phase.TLS);
        }
        InetSocketAddress address = connection.route().socketAddress();
        String way = relay == null
                ? address.getAddress().getHostAddress() + ", port " + address.getPort()
                : "Through the proxy " + relay;
        tracer.connected(
                way + (reused ? "; reused connection" : "") + (handshake == null ? "" : "; " + describe(handshake)));
    }

    @Override
    public void requestHeadersStart(Call call) {
        since = System.nanoTime();
    }

    @Override
    public void requestHeadersEnd(Call call, Request request) {
        tracer.sent(request.headers(), request.body() instanceof Payload payload ? payload.shown() : "");
    }

    @Override
    public void responseHeadersEnd(Call call, Response response) {
        lap(Phase.FIRST_BYTE);
        String protocol =
                response.protocol().toString().toUpperCase(Locale.ROOT).replace("H2", "HTTP/2");
        tracer.answered(protocol, response.code(), response.headers());
    }

    @Override
    public void responseBodyEnd(Call call, long bytes) {
        lap(Phase.DOWNLOAD);
    }

    boolean reusedConnection() {
        return reused;
    }

    private void lap(Phase phase) {
        tracer.timed(phase, since);
        since = System.nanoTime();
    }

    private static String describe(Handshake handshake) {
        String session = handshake.tlsVersion().javaName() + ", "
                + handshake.cipherSuite().javaName();
        return handshake.peerCertificates().stream()
                .findFirst()
                .map(X509Certificate.class::cast)
                .map(server -> "%s; certificate of %s, issued by %s"
                        .formatted(session, server.getSubjectX500Principal(), server.getIssuerX500Principal()))
                .orElse(session + "; certificate not verified");
    }
}
