package dev.sextant.client.internal.socket;

import dev.sextant.client.internal.call.Operation;
import java.net.URI;

/** The protocol {@code graphql-transport-ws}. */
final class TransportWs extends SocketProtocol {
    TransportWs(Operation operation, URI url, WebSocket socket) {
        super(operation, url, socket);
    }

    @Override
    void subscribe(String ackPayload) {
        say(ID, "subscribe", operation.request().toMap());
        operation.stream().accept();
    }

    @Override
    void hear(String type, String payload) {
        if (type.equals("next")) {
            operation.deliver(url, payload);
        }
    }

    @Override
    void unsubscribe() {
        say(ID, "complete", null);
    }
}
