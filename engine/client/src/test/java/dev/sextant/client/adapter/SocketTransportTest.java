package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedServer;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SocketTransportTest {
    private static final String SUBSCRIPTION = "subscription { a }";
    private static final String EVENT = "{\"data\":{\"a\":1.00000000000000000007e2}}";
    private static final String NEXT = "{\"payload\":" + EVENT + ",\"id\":\"1\",\"type\":\"next\"}";
    private static final String COMPLETE = "{\"id\":\"1\",\"type\":\"complete\"}";

    private final List<String> heard = new CopyOnWriteArrayList<>();

    @Test
    void initsSubscribesAndOnCancelSaysGoodbye() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket = exchange.upgrade();
            heard.add(socket.receive());
            socket.send("{\"type\":\"connection_ack\"}");
            for (int i = 0; i < 3; i++) {
                heard.add(socket.receive());
            }
        })) {
            Endpoint endpoint = Endpoint.of(server.url())
                    .withHeaders(List.of(Header.parse("Authorization: Bearer t")))
                    .withInitPayload(Map.of("token", "t"));

            assertThat(Recording.of(endpoint, SUBSCRIPTION)
                            .awaitEvents(1)
                            .cancel()
                            .story())
                    .containsExactly("Accepted", "Cancelled");
            Conditions.await("the server has heard it all", () -> heard.size() == 4);
            assertThat(heard)
                    .containsExactly(
                            "{\"type\":\"connection_init\",\"payload\":{\"token\":\"t\"}}",
                            "{\"id\":\"1\",\"type\":\"subscribe\",\"payload\":{\"query\":\"subscription { a }\"}}",
                            COMPLETE,
                            "close 1000");
            assertThat(server.exchanges().get(0).header("Authorization")).isEqualTo("Bearer t");
        }
    }

    @Test
    void keepAlivesAndOtherIdsAreSkippedAndAPingGetsAPong() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket = exchange.upgrade();
            socket.send("{\"type\":\"ka\"}");
            socket.acknowledge().send(NEXT, "{\"type\":\"ping\"}");
            heard.add(socket.receive());
            socket.send("{\"type\":\"ka\"}", NEXT.replace("\"1\"", "\"7\""), "{\"type\":\"pong\"}", NEXT, COMPLETE);
            socket.receive();
        })) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).story())
                    .containsExactly("Accepted", EVENT, EVENT, "Completed");
            assertThat(heard).containsExactly("{\"type\":\"pong\"}");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{\"message\":\"No.\"}]", "{\"message\":\"No.\"}", "{\"errors\":[{\"message\":\"No.\"}]}"})
    void anErrorMessageBecomesAResponseWithErrors(String payload) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.upgrade()
                .acknowledge()
                .send("{\"id\":\"1\",\"type\":\"error\",\"payload\":" + payload + "}"))) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).story())
                    .containsExactly("Accepted", "{\"errors\":[{\"message\":\"No.\"}]}", "Completed");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4403, REJECTED, access is forbidden",
        "4401, REJECTED, you are not authorized",
        "4777, REJECTED, it gave a reason of its own",
        "4500, REJECTED, the server had an internal error",
        "1001, CUT_SHORT, the server is going away",
        "1000, CUT_SHORT, the subscription had not ended"
    })
    void aCloseCodeIsPutIntoWords(int code, Kind kind, String words) throws IOException {
        try (var server = ScriptedServer.playing(
                exchange -> exchange.upgrade().acknowledge().close(code, "Bye"))) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).failure(kind))
                    .hasMessage(
                            "ws://%s/graphql closed the connection: %s (code %d, \"Bye\").",
                            server.authority(), words, code);
        }
    }

    @Test
    void autoOffersTheLegacyProtocolAloneOnceIfTheServerTakesItsChoiceBack() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket =
                    exchange.upgrade(exchange.header("Sec-WebSocket-Protocol").split(",")[0]);
            socket.receive();
            socket.close(1002, "");
            socket.receive();
        })) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).failure(Kind.REJECTED))
                    .hasMessageEndingWith("it expects another protocol (code 1002).");
            assertThat(server.exchanges())
                    .extracting(exchange -> exchange.header("Sec-WebSocket-Protocol"))
                    .containsExactly("graphql-transport-ws, graphql-ws", "graphql-ws");
        }
    }

    @Test
    void aLostConnectionKeepsTheEventsBeforeIt() throws IOException {
        try (var server = ScriptedServer.playing(
                exchange -> exchange.upgrade().acknowledge().send(NEXT))) {
            Recording recording = Recording.of(server.url(), SUBSCRIPTION);

            assertThat(recording.story()).containsExactly("Accepted", EVENT, "Failed");
            assertThat(recording.failure(Kind.CUT_SHORT))
                    .hasMessage("The connection to ws://%s/graphql was lost.", server.authority());
        }
    }

    @ParameterizedTest
    @CsvSource({"401, The server requires credentials.", "404, Check that the server takes subscriptions"})
    void aRefusedUpgradeTellsItsStatus(int status, String advice) throws IOException {
        try (var server = ScriptedServer.replying(status, "text/plain", "No.")) {
            assertThat(Recording.of(
                                    Endpoint.of(server.url()).withProtocol(SubscriptionProtocol.TRANSPORT_WS),
                                    SUBSCRIPTION)
                            .failure(Kind.REJECTED)
                            .describe())
                    .contains("answered HTTP " + status + " instead of opening a WebSocket.\n" + advice);
        }
    }

    @Test
    void theServerChoosesTheOlderProtocolFromTheTwoOffered() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket = exchange.upgrade("graphql-ws");
            socket.receive();
            socket.send("{\"type\":\"connection_ack\"}", "{\"type\":\"ka\"}", NEXT.replace("next", "data"));
            for (int i = 0; i < 4; i++) {
                heard.add(socket.receive());
            }
        })) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION)
                            .awaitEvents(2)
                            .cancel()
                            .story())
                    .containsExactly("Accepted", EVENT, "Cancelled");

            Conditions.await("the server has heard it all", () -> heard.size() == 4);
            assertThat(heard)
                    .containsExactly(
                            "{\"id\":\"1\",\"type\":\"start\",\"payload\":{\"query\":\"subscription { a }\"}}",
                            "{\"id\":\"1\",\"type\":\"stop\"}",
                            "{\"type\":\"connection_terminate\"}",
                            "close 1000");
            assertThat(server.exchanges().get(0).header("Sec-WebSocket-Protocol"))
                    .isEqualTo("graphql-transport-ws, graphql-ws");
        }
    }

    @Test
    void aProtocolThatWasNotOfferedIsNamed() throws IOException {
        try (var server =
                ScriptedServer.playing(exchange -> exchange.upgrade("mqtt").receive())) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).failure(Kind.REJECTED))
                    .hasMessageEndingWith("speaks \"mqtt\", not graphql-transport-ws or graphql-ws.");
        }
    }

    @Test
    void aMessageInFragmentsIsWholeAndAPingBetweenThemIsAnswered() throws IOException {
        String event = "{\"data\":{\"a\":\"Tromsø 🙂\"}}";
        try (var server = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket = exchange.upgrade().acknowledge();
            socket.sendInFragments(NEXT.replace(EVENT, event));
            heard.add(socket.receive());
            socket.send(COMPLETE);
            socket.receive();
        })) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).story())
                    .containsExactly("Accepted", event, "Completed");
            assertThat(heard).containsExactly("pong");
        }
    }

    @Test
    void aSilentServerIsPingedAndGivenUpWhenItStopsAnswering() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket = exchange.upgrade().acknowledge();
            for (int i = 0; i < 3; i++) {
                heard.add(socket.receive());
                socket.pong();
            }
            socket.send(NEXT);
            exchange.stall();
        })) {
            Recording recording =
                    Recording.of(Endpoint.of(server.url()).withKeepAlive(Duration.ofMillis(300)), SUBSCRIPTION);

            assertThat(recording.story()).containsExactly("Accepted", EVENT, "Failed");
            assertThat(recording.failure(Kind.CUT_SHORT))
                    .hasMessageEndingWith("was lost: nothing was received for 0.9 s.");
            assertThat(heard).containsOnly("ping");
        }
    }

    @Test
    void anUpgradeFollowsARedirectWithinTheOriginOnly() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
                    if (exchange.target().endsWith("/")) {
                        exchange.upgrade().acknowledge().send(NEXT, COMPLETE);
                    } else {
                        exchange.reply(301, "", "Location: /graphql/");
                    }
                });
                var other = ScriptedServer.playing(exchange -> exchange.reply(307, "", "Location: " + server.url()))) {
            assertThat(Recording.of(other.url(), SUBSCRIPTION).failure(Kind.REJECTED))
                    .hasMessageContaining("redirects the WebSocket to another origin");
            assertThat(server.exchanges()).isEmpty();

            assertThat(Recording.of(server.url(), SUBSCRIPTION).story())
                    .containsExactly("Accepted", EVENT, "Completed");
        }
    }

    @Test
    void aServerThatNeverAcknowledgesTimesOut() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.upgrade();
            exchange.stall();
        })) {
            Endpoint endpoint = Endpoint.of(server.url()).withTimeout(Duration.ofMillis(300));

            assertThat(Recording.of(endpoint, SUBSCRIPTION).failure(Kind.TIMED_OUT))
                    .hasMessageEndingWith("did not accept the subscription within 0.3 s.");
        }
    }

    @Test
    void aMessageThatIsNotJsonEndsTheStream() throws IOException {
        try (var server = ScriptedServer.playing(
                exchange -> exchange.upgrade().acknowledge().send("hello"))) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).failure(Kind.NOT_GRAPHQL))
                    .hasMessageEndingWith("sent something other than GraphQL: hello");
        }
    }

    @Test
    void aMessagePastTheLimitIsRefusedBeforeItArrives() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.upgrade().acknowledge().announce((64 << 20) + 1);
            exchange.stall();
        })) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).failure(Kind.TOO_LARGE))
                    .hasMessageEndingWith("sent a message larger than the limit of 64 MB.");
        }
    }
}
