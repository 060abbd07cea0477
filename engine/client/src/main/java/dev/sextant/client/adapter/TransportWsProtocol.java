package dev.sextant.client.adapter;

import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The client's side of {@code graphql-transport-ws}, for one operation. */
final class TransportWsProtocol {
    static final String NAME = "graphql-transport-ws";

    private static final String ID = "1";

    private enum State {
        WAITING,
        SUBSCRIBED,
        OVER
    }

    private final Endpoint endpoint;
    private final Request request;
    private final EventStream stream;
    private final Consumer<String> socket;
    private volatile State state = State.WAITING;

    TransportWsProtocol(Endpoint endpoint, Request request, EventStream stream, Consumer<String> socket) {
        this.endpoint = endpoint;
        this.request = request;
        this.stream = stream;
        this.socket = socket;
    }

    void opened() {
        send(null, "connection_init", endpoint.initPayload().orElse(null));
    }

    void received(String text) {
        Map<String, String> message = membersOf(text);
        String payload = message.getOrDefault("payload", "null");
        boolean ours = ID.equals(stringIn(message, "id"));
        switch (stringIn(message, "type")) {
            case "connection_ack" -> subscribe();
            case "ping" -> send(null, "pong", null);
            case "next" -> {
                if (ours) {
                    deliver(payload);
                }
            }
            case "error" -> {
                if (ours) {
                    deliver(asResponse(payload));
                    finish();
                }
            }
            case "complete" -> {
                if (ours) {
                    finish();
                }
            }
            default -> {
                // Pongs, and the keep-alives of the older protocol, which some servers send on this one.
            }
        }
    }

    void stop() {
        if (state == State.SUBSCRIBED) {
            send(ID, "complete", null);
        }
    }

    private void subscribe() {
        if (state == State.WAITING) {
            state = State.SUBSCRIBED;
            send(ID, "subscribe", request.toMap());
            stream.accept();
        }
    }

    private void finish() {
        state = State.OVER;
        stream.complete();
    }

    private void deliver(String json) {
        try {
            stream.receive(Response.of(Body.of(json), stream.elapsed()));
        } catch (ClientException e) {
            throw notGraphQL(json, e);
        }
    }

    /** The protocol asks for a list of errors; servers also send a single one, or a whole response. */
    private static String asResponse(String payload) {
        if (payload.startsWith("{") && Json.members(payload).containsKey("errors")) {
            return payload;
        }
        return "{\"errors\":" + (payload.startsWith("[") ? payload : "[" + payload + "]") + "}";
    }

    private Map<String, String> membersOf(String text) {
        try {
            return Json.members(text);
        } catch (JsonException e) {
            throw e.isPastLimit() ? new ClientException(Kind.TOO_LARGE, e.reason(), "", e) : notGraphQL(text, e);
        }
    }

    private static String stringIn(Map<String, String> message, String key) {
        return String.valueOf(Json.parse(message.getOrDefault(key, "null")));
    }

    private ClientException notGraphQL(String text, Exception cause) {
        return new ClientException(
                Kind.NOT_GRAPHQL,
                Faults.place(endpoint.socketUrl()) + " sent something other than GraphQL: " + Faults.excerpt(text),
                "Check that the URL is the server's endpoint for subscriptions.",
                cause);
    }

    private void send(@Nullable String id, String type, @Nullable Object payload) {
        var message = new LinkedHashMap<String, Object>();
        if (id != null) {
            message.put("id", id);
        }
        message.put("type", type);
        if (payload != null) {
            message.put("payload", payload);
        }
        socket.accept(Json.write(message));
    }
}
