package dev.sextant.client.internal.socket;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.internal.auth.AuthenticatingSender;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.TransportErrors;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import okhttp3.Request;
import okhttp3.Response;
import okio.ByteString;

/** Carries one subscription on a WebSocket of its own. */
public final class SocketTransport {
    private static final int SWITCHING_PROTOCOLS = 101;
    private static final int KEY_BYTES = 16;
    private static final String KEY_SALT = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
    private static final Duration TIME_FOR_GOODBYE = Duration.ofSeconds(1);

    private final Operation operation;
    private final AuthenticatingSender caller;
    private final SubscriptionProtocol protocol;
    private final URI url;
    private final String key;
    private final CompletableFuture<Boolean> over = new CompletableFuture<>();

    public SocketTransport(Operation operation, AuthenticatingSender caller) {
        this(operation, caller, operation.endpoint().protocol());
    }

    private SocketTransport(Operation operation, AuthenticatingSender caller, SubscriptionProtocol wanted) {
        this.operation = operation;
        this.caller = caller;
        Endpoint endpoint = operation.endpoint();
        boolean appSync = wanted == SubscriptionProtocol.APPSYNC
                || (wanted == SubscriptionProtocol.AUTO && AppSync.serves(endpoint));
        this.protocol = appSync ? SubscriptionProtocol.APPSYNC : wanted;
        this.url = appSync ? AppSync.socketUrl(endpoint) : endpoint.socketUrl();
        byte[] random = new byte[KEY_BYTES];
        new SecureRandom().nextBytes(random);
        this.key = ByteString.of(random).base64();
    }

    /** Blocks until the socket has closed. With {@code auto}, a refused upgrade is returned instead of thrown. */
    public Optional<ClientException> subscribe() {
        Response reply;
        try {
            reply = upgrade();
        } catch (ClientException e) {
            // A server without WebSockets may as well hang up as answer.
            if (protocol == SubscriptionProtocol.AUTO && e.kind() == Kind.CUT_SHORT) {
                return Optional.of(e);
            }
            throw e;
        }
        okio.Socket socket = reply.socket();
        if (socket == null || reply.code() != SWITCHING_PROTOCOLS) {
            reply.close();
            ClientException refusal = SocketErrors.refused(url, reply.code(), caller.adviceFor(reply));
            if (protocol == SubscriptionProtocol.AUTO) {
                return Optional.of(refusal);
            }
            throw refusal;
        }
        var webSocket = new WebSocket(url, socket, operation);
        try {
            talk(webSocket, conversationFor(reply, webSocket), socket);
        } finally {
            over.complete(true);
            socket.cancel();
            webSocket.release();
        }
        return new SocketTransport(operation, caller, SubscriptionProtocol.LEGACY_WS).subscribe();
    }

    private Response upgrade() {
        return caller.send(
                new Request.Builder()
                        .url(url.toString())
                        .header("Connection", "Upgrade")
                        .header("Upgrade", "websocket")
                        .header("Sec-WebSocket-Version", "13")
                        .header("Sec-WebSocket-Key", key)
                        .header("Sec-WebSocket-Protocol", String.join(", ", offer()))
                        .build(),
                true);
    }

    private List<String> offer() {
        return switch (protocol) {
            case AUTO -> List.of(SubscriptionProtocol.TRANSPORT_WS.id(), SubscriptionProtocol.LEGACY_WS.id());
            case APPSYNC -> List.of(SubscriptionProtocol.LEGACY_WS.id(), AppSync.headerProtocol(operation, caller));
            default -> List.of(protocol.id());
        };
    }

    private SocketProtocol conversationFor(Response reply, WebSocket socket) {
        if (!ByteString.encodeUtf8(key + KEY_SALT).sha1().base64().equals(reply.header("Sec-WebSocket-Accept"))) {
            throw new ClientException(
                    Kind.NOT_GRAPHQL,
                    TransportErrors.place(url) + " did not complete the WebSocket handshake.",
                    SocketErrors.CHECK_URL);
        }
        if (protocol == SubscriptionProtocol.APPSYNC) {
            return new AppSync(operation, url, socket, caller);
        }
        // Some servers name no protocol, and speak the one that they have.
        String chosen = Objects.requireNonNullElse(reply.header("Sec-WebSocket-Protocol"), offer().get(0));
        if (!offer().contains(chosen)) {
            throw new ClientException(
                    Kind.REJECTED,
                    TransportErrors.place(url) + " speaks \""
                            + operation.masks().excerpt(chosen) + "\", not " + String.join(" or ", offer()) + ".",
                    SocketErrors.CHECK_URL);
        }
        return chosen.equals(SubscriptionProtocol.LEGACY_WS.id())
                ? new LegacyWs(operation, url, socket)
                : new TransportWs(operation, url, socket);
    }

    /**
     * Reads on after the stream's end, until the server has answered the close frame or the time for that is up. It
     * returns only if the legacy protocol is worth a try: subscriptions-transport-ws agrees to the first protocol on
     * offer, whichever it is, and then closes the socket.
     */
    private void talk(WebSocket webSocket, SocketProtocol conversation, okio.Socket socket) {
        EventStream stream = operation.stream();
        stream.onEnd(() -> {
            CompletableFuture<Void> closed = over.completeOnTimeout(
                            false, TIME_FOR_GOODBYE.toMillis(), TimeUnit.MILLISECONDS)
                    .thenRun(socket::cancel);
            conversation.leave();
            webSocket.close();
            closed.join();
        });
        stream.every(operation.endpoint().keepAlive().dividedBy(2), conversation::keepAlive);
        conversation.open();
        try {
            while (true) {
                String message = webSocket.read();
                if (!stream.hasEnded()) {
                    stream.guard(unused -> conversation.hear(message));
                }
            }
        } catch (ClientException e) {
            boolean misled = protocol == SubscriptionProtocol.AUTO
                    && conversation.isUnacknowledged()
                    && webSocket.closedForItsProtocol();
            if (!misled || stream.hasEnded()) {
                throw e;
            }
        }
    }
}
