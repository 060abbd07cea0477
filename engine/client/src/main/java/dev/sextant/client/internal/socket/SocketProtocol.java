package dev.sextant.client.internal.socket;

import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.json.Json;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the WebSocket protocols share: a greeting, one operation, and messages that are JSON objects with a type. */
abstract class SocketProtocol {
    static final String ID = "1";

    private static final int SILENT_INTERVALS = 3;

    final Operation operation;
    final URI url;
    final WebSocket socket;
    private volatile State state = State.GREETING;

    private enum State {
        GREETING,
        SUBSCRIBED,
        OVER
    }

    SocketProtocol(Operation operation, URI url, WebSocket socket) {
        this.operation = operation;
        this.url = url;
        this.socket = socket;
    }

    /** Sends the operation, once the server has acknowledged the connection. */
    abstract void subscribe(String ackPayload);

    /** Takes a message that is particular to the protocol. The payload is JSON text. */
    abstract void hear(String type, String payload);

    /** Tells the server that the operation, which is still running, is not wanted any more. */
    abstract void unsubscribe();

    final void open() {
        say(null, "connection_init", operation.endpoint().initPayload().orElse(null));
    }

    final void hear(String text) {
        Map<String, String> message = TransportErrors.reading(url, operation.masks(), text, Json::members);
        String payload = message.getOrDefault("payload", "null");
        Object id = Json.parse(message.getOrDefault("id", "null"));
        if (id != null && !ID.equals(id.toString())) {
            return;
        }
        String type = String.valueOf(Json.parse(message.getOrDefault("type", "null")));
        switch (type) {
            case "connection_ack" -> {
                if (state == State.GREETING) {
                    state = State.SUBSCRIBED;
                    subscribe(payload);
                }
            }
            case "connection_error" -> throw SocketErrors.turnedDown(url, operation.masks(), payload);
            case "ping" -> say(null, "pong", null);
            case "error" -> {
                operation.deliverErrors(url, payload.equals("null") ? text : payload);
                finish();
            }
            case "complete" -> finish();
            default -> hear(type, payload);
        }
    }

    /** Pings a silent server, and disconnects if it stays silent. */
    void keepAlive() {
        Duration interval = operation.endpoint().keepAlive();
        giveUpAfter(interval.multipliedBy(SILENT_INTERVALS));
        if (socket.silence().hasLasted(interval)) {
            socket.ping();
        }
    }

    final boolean isUnacknowledged() {
        return state == State.GREETING;
    }

    void leave() {
        if (state == State.SUBSCRIBED) {
            unsubscribe();
        }
    }

    final void giveUpAfter(Duration patience) {
        // Until then, the endpoint's timeout is the limit.
        if (state != State.GREETING && socket.silence().hasLasted(patience)) {
            operation.stream().fail(TransportErrors.silent(url, patience));
        }
    }

    final void say(@Nullable String id, String type, @Nullable Object payload) {
        var message = new LinkedHashMap<String, Object>();
        if (id != null) {
            message.put("id", id);
        }
        message.put("type", type);
        if (payload != null) {
            message.put("payload", payload);
        }
        socket.send(Json.write(message));
    }

    private void finish() {
        state = State.OVER;
        operation.stream().complete();
    }
}
