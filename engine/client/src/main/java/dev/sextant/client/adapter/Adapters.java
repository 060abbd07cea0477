package dev.sextant.client.adapter;

import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.schema.Schema;
import java.time.Duration;

/** Makes adapters. They hold nothing open between operations, so there is nothing to close. */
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
