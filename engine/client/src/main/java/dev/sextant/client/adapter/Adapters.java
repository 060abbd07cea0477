package dev.sextant.client.adapter;

import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import java.time.Duration;
import java.util.List;

/** Makes adapters. They hold nothing open between operations, so there is nothing to close. */
public final class Adapters {
    private Adapters() {}

    /**
     * Runs queries and mutations by GraphQL over HTTP, and subscriptions over {@code graphql-transport-ws}. Documents
     * are sent as they are, valid or not, and never twice.
     */
    public static Adapter remote(Endpoint endpoint) {
        return (request, listener) -> EventStream.start(listener, stream -> {
            if (isSubscription(request)) {
                new SocketTransport(endpoint, request, stream).subscribe();
            } else {
                new HttpTransport(endpoint, request, stream).run();
            }
        });
    }

    /** Runs operations in this process, with the schema's resolvers. */
    public static Adapter embedded(Schema schema) {
        return embedded(Engine.of(schema));
    }

    /** Runs operations on an engine in this process. */
    public static Adapter embedded(Engine engine) {
        return (request, listener) -> EventStream.start(
                listener, stream -> new EmbeddedTransport(stream).run(engine, request, isSubscription(request)));
    }

    /**
     * Stops an operation that takes too long to respond or, if it is a subscription, to be accepted. A remote adapter
     * needs none of this: its endpoint has a time-out.
     */
    public static Adapter withTimeout(Adapter adapter, Duration timeout) {
        return (request, listener) -> EventStream.start(listener, stream -> {
            stream.deadline(timeout, () -> Faults.timedOut("there was no response", timeout));
            stream.onEnd(adapter.send(request, stream::relay)::cancel);
        });
    }

    private static boolean isSubscription(Request request) {
        if (!request.document().contains(OperationKind.SUBSCRIPTION.keyword())) {
            return false;
        }
        String wanted = request.operationName().orElse(null);
        List<OperationDefinition> candidates = Parser.parse(request.document()).document().operations().stream()
                .filter(operation -> wanted == null
                        || (operation.name() != null
                                && wanted.equals(operation.name().value())))
                .toList();
        return candidates.size() == 1 && candidates.get(0).kind() == OperationKind.SUBSCRIPTION;
    }
}
