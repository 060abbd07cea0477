package dev.sextant.client.internal.http;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.internal.auth.AuthenticatingSender;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.internal.net.IdleTrackingSource;
import dev.sextant.client.internal.net.NetworkErrors;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a subscription over HTTP, as server-sent events or as Apollo's multipart stream. */
public final class StreamTransport {
    private static final String SSE = "text/event-stream";

    /** async-graphql and Strawberry want the boundary. Strawberry also wants this type first, and its version unquoted. */
    private static final String MULTIPART = "multipart/mixed;boundary=\"graphql\";subscriptionSpec=1.0";

    /**
     * What {@code auto} accepts, each if the one before is refused. Spring takes plain JSON whenever it is on offer,
     * whatever its {@code q}, and graphql-sse streams only if nothing else is acceptable.
     */
    private static final List<String> OFFERS =
            List.of(MULTIPART + ", " + SSE, SSE, MULTIPART + ", " + SSE + ", application/json;q=0.5");

    private static final int MISSED_HEARTBEATS = 3;

    private final Operation operation;
    private final AuthenticatingSender caller;
    private final URI url;
    private @Nullable Duration lastHeartbeat;
    private volatile Duration heartbeatInterval = Duration.ZERO;

    public StreamTransport(Operation operation, AuthenticatingSender caller) {
        this.operation = operation;
        this.caller = caller;
        Endpoint endpoint = operation.endpoint();
        this.url = endpoint.subscriptionUrl()
                .filter(own -> own.getScheme().startsWith("http"))
                .orElse(endpoint.url());
    }

    /** Blocks until the stream is over. */
    public void subscribe() {
        Endpoint endpoint = operation.endpoint();
        try (okhttp3.Response reply = open()) {
            var silence = new IdleTrackingSource(reply.body().source());
            Optional<Parts> parts = Parts.of(reply, silence, operation.tracer());
            if (parts.isPresent()) {
                operation.stream().accept();
                operation.stream().every(endpoint.keepAlive().dividedBy(2), () -> checkOn(silence));
                listen(parts.get());
            } else {
                readSingle(reply);
            }
            operation.stream().complete();
        } catch (IOException e) {
            ClientException failure = new NetworkErrors(operation.masks()).reading(url, e);
            throw failure.kind() == Kind.CUT_SHORT ? TransportErrors.lost(url) : failure;
        }
    }

    private okhttp3.Response open() {
        return switch (operation.endpoint().protocol()) {
            case SSE -> ask(SSE);
            case MULTIPART -> ask(MULTIPART + ", application/json");
            default -> {
                Iterator<String> offers = OFFERS.iterator();
                okhttp3.Response reply = ask(offers.next());
                while (offers.hasNext()
                        && (reply.code() == HttpURLConnection.HTTP_NOT_FOUND
                                || reply.code() == HttpURLConnection.HTTP_NOT_ACCEPTABLE)) {
                    reply.close();
                    reply = ask(offers.next());
                }
                yield reply;
            }
        };
    }

    private okhttp3.Response ask(String types) {
        okhttp3.Request.Builder post =
                HttpRequests.post(url, operation.request().toMap());
        return caller.send(
                HttpRequests.accepting(post, types, operation.endpoint()).build(), true);
    }

    private void readSingle(okhttp3.Response reply) throws IOException {
        Optional<String> advice = caller.adviceFor(reply);
        Response response = new HttpReply(reply, operation, advice).read();
        if (TransportErrors.kindOf(reply.code()) == Kind.UNAVAILABLE) {
            throw new ClientException(
                    Kind.UNAVAILABLE,
                    TransportErrors.place(url) + " answered HTTP " + reply.code() + ": "
                            + operation.masks().excerpt(response.errors().get(0).message()),
                    advice.orElse(""));
        }
        requireSelected(response);
        advice.map(ResponseEvent.Advice::new).ifPresent(operation.stream()::emit);
        operation.stream().receive(response);
    }

    /** A server that cannot stream may write out its own publisher as if that were the data, as older versions of Spring do. */
    private void requireSelected(Response response) {
        JsonValue data = response.json().get("data");
        for (JsonValue member : data == null ? List.<JsonValue>of() : data.children()) {
            if (!operation.request().document().contains(member.key())) {
                throw new ClientException(
                        Kind.NOT_GRAPHQL,
                        TransportErrors.place(url) + " opened no stream, and sent \""
                                + operation.masks().excerpt(member.key())
                                + "\", which the subscription does not select.",
                        "Check that the server takes subscriptions at this URL, and try another protocol.");
            }
        }
    }

    private void listen(Parts parts) throws IOException {
        for (String part = parts.next(); part != null; part = parts.next()) {
            Map<String, String> members = TransportErrors.reading(url, operation.masks(), part, Json::members);
            String payload = members.get("payload");
            if (members.isEmpty()) {
                heartbeat();
            } else if (payload == null) {
                operation.deliver(url, part);
            } else if (!payload.equals("null")) {
                operation.deliver(url, payload);
            } else {
                Optional.ofNullable(members.get("errors")).ifPresent(errors -> operation.deliverErrors(url, errors));
                return;
            }
        }
    }

    private void heartbeat() {
        Duration now = operation.stream().elapsed();
        Duration gap = lastHeartbeat == null ? Duration.ZERO : now.minus(lastHeartbeat);
        heartbeatInterval = Collections.max(List.of(gap, heartbeatInterval));
        lastHeartbeat = now;
    }

    /** Heartbeats are optional, so silence means something only once they have shown a rhythm. */
    private void checkOn(IdleTrackingSource silence) {
        Duration keepAlive = operation.endpoint().keepAlive();
        Duration interval = heartbeatInterval;
        Duration patience = Collections.max(List.of(interval, keepAlive)).multipliedBy(MISSED_HEARTBEATS);
        if (interval.compareTo(keepAlive.dividedBy(10)) >= 0 && silence.hasLasted(patience)) {
            operation.stream().fail(TransportErrors.silent(url, patience));
        }
    }
}
