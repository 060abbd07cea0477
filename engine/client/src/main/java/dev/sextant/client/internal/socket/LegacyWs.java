package dev.sextant.client.internal.socket;

import dev.sextant.client.internal.call.Operation;
import java.net.URI;

/** The protocol {@code graphql-ws}, of subscriptions-transport-ws. */
final class LegacyWs extends SocketProtocol {
    LegacyWs(Operation operation, URI url, WebSocket socket) {
        super(operation, url, socket);
    }

    @Override
    void subscribe(String ackPayload) {
        say(ID, "start", operation.request().toMap());
        operation.stream().accept();
    }

    @Override
    void hear(String type, String payload) {
        if (type.equals("data")) {
            operation.deliver(url, payload);
        }
    }

    @Override
    void unsubscribe() {
        say(ID, "stop", null);
    }

    @Override
    void leave() {
        super.leave();
        say(null, "connection_terminate", null);
    }
}
