package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.OrdersGateway;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class KeptConnectionsTest {
    private static final String BODY = "{\"data\":{\"a\":1}}";
    private static final String KEPT_OPEN =
            "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: " + BODY.length() + "\r\n\r\n" + BODY;

    @Test
    void aConnectionThatTheServerHasClosedIsNoFailure() throws IOException {
        try (ScriptedServer server = ScriptedServer.playing(exchange -> exchange.write(KEPT_OPEN))) {
            Adapter adapter = Adapters.http(server.url());

            for (String operation : List.of("{ a }", "{ a }", "mutation { a }", "{ a }", "mutation { a }")) {
                assertThat(adapter.fetch(Request.of(operation)).join().body().text())
                        .isEqualTo(BODY);
            }

            assertThat(server.exchanges()).hasSize(5);
        }
    }

    @Test
    void aQueryOnANewConnectionIsNotSentAgain() throws IOException {
        try (ScriptedServer server = ScriptedServer.playing(exchange -> {})) {
            assertThatThrownBy(Adapters.http(server.url()).fetch(Request.of("{ a }"))::join)
                    .hasCauseInstanceOf(ClientException.class);

            assertThat(server.exchanges()).hasSize(1);
        }
    }

    @Test
    void aSessionsQueriesShareAConnectionUntilItIsCleared() {
        try (OrdersGateway gateway = new OrdersGateway().withoutLogin()) {
            Session session = new Session();
            List<WireEvent> trace = new CopyOnWriteArrayList<>();
            Runnable query = () -> session.adapter(Endpoint.of(gateway.url()))
                    .fetch(Request.of("{ me }").withTrace(trace::add))
                    .join();

            query.run();
            query.run();
            assertThat(gateway.connections()).isEqualTo(1);
            assertThat(trace)
                    .filteredOn(WireEvent.Connected.class::isInstance)
                    .extracting(event -> event.toString().contains("reused connection"))
                    .containsExactly(false, true);

            session.clear();
            query.run();
            assertThat(gateway.connections()).isEqualTo(2);
        }
    }
}
