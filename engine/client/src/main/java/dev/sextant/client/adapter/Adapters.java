package dev.sextant.client.adapter;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.schema.Schema;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;

/** Makes adapters. There is nothing to close: a connection that is kept for the next query closes by itself. */
public final class Adapters {
    private Adapters() {}

    /**
     * Runs operations on a server, in a {@link Session} of its own. Documents are sent as they are, valid or not, and a
     * mutation never twice.
     */
    public static Adapter remote(Endpoint endpoint) {
        return new Session().adapter(endpoint);
    }

    /** As {@link #remote}, for a server that needs no settings. Subscriptions go by WebSocket, or else over HTTP. */
    public static Adapter http(String url) {
        return remote(Endpoint.of(url));
    }

    /** Runs operations in this process, with the schema's resolvers. */
    public static Adapter embedded(Schema schema) {
        return embedded(Engine.of(schema));
    }

    /** Runs operations on an engine in this process. */
    public static Adapter embedded(Engine engine) {
        return (request, listener) ->
                EventStream.start(listener, stream -> new EmbeddedTransport(stream).run(engine, request));
    }

    /**
     * Runs queries and mutations with a lambda, which gives the whole response: a map with {@code data}, {@code errors} or
     * both. A subscription fails.
     */
    public static Adapter of(OperationHandler<? extends Map<String, ?>> operations) {
        return of(operations, (query, variables) -> {
            throw ClientException.invalidInput(
                    "This adapter has no handler for subscriptions.", "Give Adapters.of a second lambda.");
        });
    }

    /**
     * As {@link #of(OperationHandler)}, with a second lambda that gives a subscription's responses. Its stream is read as
     * fast as the listener takes them, and is closed when the subscription ends or is cancelled.
     */
    public static Adapter of(
            OperationHandler<? extends Map<String, ?>> operations,
            OperationHandler<? extends Stream<? extends Map<String, ?>>> subscriptions) {
        return (request, listener) -> EventStream.start(
                listener, stream -> new HandlerTransport(stream, request).run(operations, subscriptions));
    }

    /**
     * Stops an operation that takes too long to respond or, if it is a subscription, to be accepted. A remote adapter
     * needs none of this: its endpoint has a timeout.
     */
    public static Adapter withTimeout(Adapter adapter, Duration timeout) {
        return (request, listener) -> EventStream.start(listener, stream -> {
            stream.deadline(timeout, "there was no response");
            stream.onEnd(adapter.send(request, stream::emit)::cancel);
        });
    }

    /**
     * Starts a subscription again when its connection is lost, after {@link ResponseEvent.Interrupted}. The wait doubles
     * with each failed attempt, up to 30 times the first. A subscription that was never accepted, or that the server
     * refuses, ends as usual.
     */
    public static Adapter reconnecting(Adapter adapter, Duration firstWait) {
        return (request, listener) ->
                EventStream.start(listener, stream -> new Reconnection(stream, firstWait).run(adapter, request));
    }
}
