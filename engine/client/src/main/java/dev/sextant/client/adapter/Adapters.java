package dev.sextant.client.adapter;

import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.language.Parser;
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
