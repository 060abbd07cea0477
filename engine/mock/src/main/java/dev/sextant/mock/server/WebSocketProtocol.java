package dev.sextant.mock.server;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The two WebSocket protocols, which differ mostly in their message types. */
enum WebSocketProtocol {
    CURRENT("graphql-transport-ws", "subscribe", "next", "complete"),
    LEGACY("graphql-ws", "start", "data", "stop");

    private final String id;
    private final String start;
    private final String next;
    private final String stop;

    WebSocketProtocol(String id, String start, String next, String stop) {
        this.id = id;
        this.start = start;
        this.next = next;
        this.stop = stop;
    }

    static Optional<WebSocketProtocol> among(List<String> offered) {
        return Stream.of(values())
                .filter(dialect -> offered.contains(dialect.id))
                .findFirst();
    }

    String id() {
        return id;
    }

    /** The type of the message with which a client starts an operation. */
    String start() {
        return start;
    }

    /** The type of a message with a result. */
    String next() {
        return next;
    }

    /** The type of the message with which a client stops an operation. */
    String stop() {
        return stop;
    }
}
