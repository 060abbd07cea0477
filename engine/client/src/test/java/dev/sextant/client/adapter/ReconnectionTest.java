package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.peers.Pki;
import dev.sextant.peers.ScriptedServer;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReconnectionTest {
    private static final Duration FIRST_WAIT = Duration.ofMillis(2);
    private static final String EVENT = "{\"data\":{\"a\":1}}";
    private static final String NEXT = "{\"id\":\"1\",\"type\":\"next\",\"payload\":" + EVENT + "}";

    private final AtomicInteger attempts = new AtomicInteger();

    @Test
    void aLostConnectionIsRetriedEverMoreSlowlyUntilTheServerIsBack() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            switch (attempts.incrementAndGet()) {
                case 1 -> exchange.upgrade().acknowledge().send(NEXT);
                case 8 -> {
                    ScriptedSocket socket = exchange.upgrade().acknowledge();
                    socket.send(NEXT);
                    socket.close(1012, "Restarting");
                }
                case 9 -> Pki.answer(exchange);
                default -> exchange.reply(503, "");
            }
        })) {
            Recording recording = run(server, "subscription { a }", FIRST_WAIT);

            assertThat(String.join(" ", recording.story()).replace(EVENT, "event"))
                    .isEqualTo("Accepted event " + "Interrupted ".repeat(7)
                            + "Accepted event Interrupted Accepted event Completed");
            List<ResponseEvent.Interrupted> gaps = recording.all(ResponseEvent.Interrupted.class);
            List<Integer> millis = List.of(2, 4, 8, 16, 32, 60, 60, 2);
            for (int i = 0; i < millis.size(); i++) {
                assertThat(gaps.get(i).retryIn().toNanos())
                        .isBetween(millis.get(i) * 800_000L, millis.get(i) * 1_000_000L);
            }
        }
    }

    @Test
    void aRefusalIsNotRetried() throws IOException {
        try (var server = ScriptedServer.playing(exchange ->
                exchange.upgrade().acknowledge().close(attempts.incrementAndGet() == 1 ? 1001 : 4403, ""))) {
            assertThat(run(server, "subscription { a }", FIRST_WAIT).story())
                    .containsExactly("Accepted", "Interrupted", "Accepted", "Failed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ a }", "mutation { a }", "subscription { a }"})
    void whatWasNeverAcceptedIsNotSentAgain(String document) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {})) {
            assertThat(run(server, document, FIRST_WAIT).story()).containsExactly("Failed");
            assertThat(server.exchanges()).hasSize(1);
        }
    }

    @Test
    void stopEndsTheWait() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.upgrade().acknowledge())) {
            assertThat(run(server, "subscription { a }", Duration.ofHours(1))
                            .awaitEvents(2)
                            .cancel()
                            .story())
                    .containsExactly("Accepted", "Interrupted", "Cancelled");
        }
    }

    private static Recording run(ScriptedServer server, String document, Duration firstWait) {
        Adapter remote = Adapters.remote(Endpoint.of(server.url()).withProtocol(SubscriptionProtocol.TRANSPORT_WS));
        return Recording.of(Adapters.reconnecting(remote, firstWait), document);
    }
}
