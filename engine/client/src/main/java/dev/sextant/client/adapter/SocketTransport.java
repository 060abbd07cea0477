package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.java_websocket.client.WebSocketClient;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.ServerHandshake;
import org.java_websocket.protocols.Protocol;

/** Carries one subscription on a WebSocket of its own. What is said on it is {@link TransportWsProtocol}'s job. */
final class SocketTransport extends WebSocketClient {
    private static final int MAX_MESSAGE_BYTES = 64 << 20;

    private final Endpoint endpoint;
    private final EventStream stream;
    private final TransportWsProtocol protocol;
    private final Dialer dialer;

    SocketTransport(Endpoint endpoint, Request request, EventStream stream) {
        // No extensions: the library's deflate has no limit on what a message may grow to.
        super(
                endpoint.socketUrl(),
                new Draft_6455(List.of(), List.of(new Protocol(TransportWsProtocol.NAME)), MAX_MESSAGE_BYTES),
                headers(endpoint));
        this.endpoint = endpoint;
        this.stream = stream;
        this.protocol = new TransportWsProtocol(endpoint, request, stream, this::sendIfOpen);
        this.dialer = new Dialer(endpoint.socketUrl());
    }

    /** Blocks until the socket has closed. */
    @SuppressWarnings("deprecation") // The successor of setSocket cannot take a socket that is already connected.
    void subscribe() {
        stream.deadline(
                endpoint.timeout(),
                () -> Faults.timedOut(Faults.place(uri) + " did not accept the subscription", endpoint.timeout()));
        stream.onEnd(this::hangUp);
        try {
            setSocket(dialer.connect());
        } catch (IOException e) {
            throw Faults.network(uri, e);
        }
        setDaemon(true);
        setTcpNoDelay(true);
        run();
    }

    @Override
    public void onOpen(ServerHandshake handshake) {
        stream.guard(unused -> protocol.opened());
    }

    @Override
    public void onMessage(String message) {
        stream.guard(unused -> protocol.received(message));
    }

    @Override
    public void onMessage(ByteBuffer message) {
        onMessage(UTF_8.decode(message).toString());
    }

    @Override
    public void onClose(int code, String reason, boolean remote) {
        stream.fail(SocketFaults.closed(uri, code, reason == null ? "" : reason, remote));
    }

    @Override
    public void onError(Exception error) {
        // For anything else, the close that follows says more.
        if (error instanceof IOException failure && !isOpen()) {
            stream.fail(Faults.network(uri, failure));
        }
    }

    private void hangUp() {
        if (isOpen()) {
            protocol.stop();
            close(CloseFrame.NORMAL);
            dialer.awaitClose();
        }
        dialer.close();
    }

    private void sendIfOpen(String message) {
        try {
            send(message);
        } catch (WebsocketNotConnectedException closedMeanwhile) {
            // onClose reports why.
        }
    }

    private static Map<String, String> headers(Endpoint endpoint) {
        var headers = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        for (Header header : endpoint.headers()) {
            String separator = header.name().equalsIgnoreCase("Cookie") ? "; " : ", ";
            headers.merge(header.name(), header.value(), (first, next) -> first + separator + next);
        }
        headers.remove("Content-Length");
        // The library's own Host header is wrong for names that java.net.URI does not know, as with an underscore.
        headers.putIfAbsent("Host", endpoint.socketUrl().getRawAuthority());
        headers.putIfAbsent("User-Agent", "Sextant");
        return headers;
    }
}
