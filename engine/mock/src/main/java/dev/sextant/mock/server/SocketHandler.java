package dev.sextant.mock.server;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.json.Json;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;

/** The server's end of one WebSocket. It is public only because Jetty calls it through method handles. */
public final class SocketHandler extends Session.Listener.AbstractAutoDemanding {
    private static final int INVALID_MESSAGE = 4400;
    private static final int UNAUTHORIZED = 4401;
    private static final int INIT_LATE = 4408;
    private static final int ID_TAKEN = 4409;
    private static final int INIT_REPEATED = 4429;
    private static final int MOST_OPERATIONS = 100;

    private final WebSocketProtocol dialect;
    private final Adapter adapter;
    private final Scheduler clock;
    private final Duration patience;
    /** By their ids, as JSON. */
    private final Map<String, CompletableFuture<Call>> operations = new ConcurrentHashMap<>();

    private volatile boolean greeted;

    SocketHandler(WebSocketProtocol dialect, Adapter adapter, Scheduler clock, Duration patience) {
        this.dialect = dialect;
        this.adapter = adapter;
        this.clock = clock;
        this.patience = patience;
    }

    @Override
    public void onWebSocketOpen(Session session) {
        super.onWebSocketOpen(session);
        clock.schedule(
                () -> {
                    if (!greeted) {
                        close(INIT_LATE, "No connection_init came in time.");
                    }
                },
                patience);
        clock.schedule(this::beat, BlockingWrites.HEARTBEAT);
    }

    @Override
    public void onWebSocketText(String text) {
        try {
            Map<String, String> message = Parameters.members(text, "The message");
            hear(
                    String.valueOf(Json.parse(message.getOrDefault("type", "null"))),
                    message.get("id"),
                    message.getOrDefault("payload", "null"));
        } catch (Refusal refusal) {
            close(INVALID_MESSAGE, "The message is not a JSON object.");
        }
    }

    @Override
    public void onWebSocketClose(int code, String reason, Callback callback) {
        operations.keySet().forEach(this::stop);
        callback.succeed();
    }

    @Override
    public void onWebSocketError(Throwable cause) {
        operations.keySet().forEach(this::stop);
    }

    private void hear(String type, @Nullable String id, String payload) {
        if (type.equals("connection_init")) {
            greet();
        } else if (type.equals(dialect.start()) && id != null) {
            start(id, payload);
        } else if (type.equals(dialect.stop()) && id != null) {
            stop(id);
        } else if (type.equals("ping")) {
            send("{\"type\":\"pong\",\"payload\":" + payload + "}");
        } else if (type.equals("connection_terminate")) {
            close(StatusCode.NORMAL, "");
        } else if (!type.equals("pong")) {
            close(INVALID_MESSAGE, "The message has an unknown type, or no id.");
        }
    }

    private void greet() {
        if (greeted) {
            close(INIT_REPEATED, "connection_init came twice.");
        } else {
            greeted = true;
            send("{\"type\":\"connection_ack\"}");
        }
    }

    private void start(String id, String payload) {
        if (!greeted) {
            close(UNAUTHORIZED, "Send connection_init first.");
            return;
        }
        CompletableFuture<Call> call = new CompletableFuture<>();
        if (operations.putIfAbsent(id, call) != null) {
            close(ID_TAKEN, "An operation with this id is running.");
            return;
        }
        try {
            if (operations.size() > MOST_OPERATIONS) {
                throw new Refusal(
                        HttpStatus.TOO_MANY_REQUESTS_429,
                        "A socket can run " + MOST_OPERATIONS + " operations at once.");
            }
            call.complete(adapter.send(Parameters.fromJson(payload), event -> {
                Outcome.of(event).ifPresent(outcome -> pass(id, call, outcome));
                if (event instanceof ResponseEvent.End) {
                    complete(id, call);
                }
            }));
        } catch (Refusal refusal) {
            pass(id, call, Outcome.refused(refusal.reason()));
            complete(id, call);
        }
    }

    private void pass(String id, CompletableFuture<Call> call, Outcome outcome) {
        if (!outcome.ran() && dialect == WebSocketProtocol.CURRENT) {
            if (operations.remove(id, call)) {
                send(id, "error", Json.members(outcome.line()).getOrDefault("errors", "[]"));
            }
        } else if (operations.get(id) == call) {
            send(id, dialect.next(), outcome.line());
        }
    }

    private void complete(String id, CompletableFuture<Call> call) {
        if (operations.remove(id, call)) {
            send("{\"id\":" + id + ",\"type\":\"complete\"}");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling does not fail.
    private void stop(String id) {
        CompletableFuture<Call> call = operations.remove(id);
        if (call != null) {
            call.thenAccept(Call::cancel);
        }
    }

    private void send(String id, String type, String payload) {
        send("{\"id\":" + id + ",\"type\":\"" + type + "\",\"payload\":" + payload + "}");
    }

    private void send(String message) {
        Callback.Completable written = new Callback.Completable();
        getSession().sendText(message, written);
        if (!BlockingWrites.succeed(written, patience)) {
            operations.keySet().forEach(this::stop);
            getSession().disconnect();
        }
    }

    private void beat() {
        if (isOpen()) {
            getSession().sendPing(ByteBuffer.allocate(0), Callback.NOOP);
            clock.schedule(this::beat, BlockingWrites.HEARTBEAT);
        }
    }

    private void close(int code, String reason) {
        getSession().close(code, reason, Callback.NOOP);
    }
}
