package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Subscriptions as server-sent events and as multipart streams. */
class HttpStreamsTest {
    private static final String SUBSCRIPTION = "subscription { a }";
    private static final String EVENT = "{\"data\":{\"a\":9007199254740993}}";
    private static final String SSE = "text/event-stream; charset=utf-8";
    private static final String MULTIPART = "multipart/mixed;boundary=\"graphql\";subscriptionSpec=1.0";

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eventsAreReadWhateverTheirLineEndsAndPackets(String lineEnd) throws IOException {
        String stream = "\uFEFFevent: next\ndata: " + EVENT
                + "\n\n:\n\nevent: ping\ndata: 1\n\nid: 7\ndata:{\"data\":\ndata:null}\n\nevent: complete\n\n";

        assertThat(story(SSE, stream.replace("\n", lineEnd), SubscriptionProtocol.SSE))
                .containsExactly("Accepted", EVENT, "{\"data\":\nnull}", "Completed");
    }

    @Test
    void multipartSkipsHeartbeatsAndUnwrapsEvents() throws IOException {
        String stream = parts("{}", "{\"payload\":" + EVENT + "}", "{}", "{\"payload\":" + EVENT + "}") + "--\r\n";

        assertThat(story(MULTIPART, stream, SubscriptionProtocol.MULTIPART))
                .containsExactly("Accepted", EVENT, EVENT, "Completed");
    }

    @Test
    void aFatalErrorIsTheLastResponseAndANullPayloadJustEnds() throws IOException {
        assertThat(story(
                        MULTIPART,
                        parts("{\"payload\":null,\"errors\":[{\"message\":\"Gone.\"}]}"),
                        SubscriptionProtocol.MULTIPART))
                .containsExactly("Accepted", "{\"errors\":[{\"message\":\"Gone.\"}]}", "Completed");
        assertThat(story(MULTIPART, parts("{\"payload\":null}"), SubscriptionProtocol.MULTIPART))
                .containsExactly("Accepted", "Completed");
    }

    @Test
    void aPartIsDeliveredAtItsDelimiterAndStopClosesTheConnection() throws IOException {
        var hungUp = new AtomicBoolean();
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.stream(MULTIPART);
            exchange.write(parts("{\"payload\":" + EVENT + "}"));
            exchange.stall();
            hungUp.set(true);
        })) {
            assertThat(subscribe(server, SubscriptionProtocol.MULTIPART)
                            .awaitEvents(2)
                            .cancel()
                            .story())
                    .containsExactly("Accepted", EVENT, "Cancelled");

            Conditions.await("the server sees the connection close", hungUp::get);
            assertThat(server.exchanges().get(0).header("Accept"))
                    .isEqualTo("multipart/mixed;boundary=\"graphql\";subscriptionSpec=1.0, application/json");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {SSE, MULTIPART})
    void aStreamCutAtAnyByteIsLostAndYieldsNoHalfEvent(String type) throws IOException {
        String whole = type.equals(SSE)
                ? "event: next\ndata: " + EVENT + "\n\nevent: complete\n\n"
                : parts("{\"payload\":" + EVENT + "}") + "--";
        var length = new AtomicInteger();
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.stream(type);
            exchange.write(whole.substring(0, length.get()));
        })) {
            for (; length.get() < whole.length(); length.incrementAndGet()) {
                Recording recording = subscribe(server, SubscriptionProtocol.SSE);

                assertThat(recording.failure(Kind.CUT_SHORT))
                        .hasMessage("The connection to " + server.url() + " was lost.");
                assertThat(recording.story()).isIn(List.of("Accepted", "Failed"), List.of("Accepted", EVENT, "Failed"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {SSE, MULTIPART})
    void anEventPastTheLimitIsRefused(String type) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.stream(type);
            exchange.write(type.equals(SSE) ? "data: " : "--graphql\r\n\r\n");
            for (int megabytes = 0; megabytes < 66; megabytes++) {
                exchange.write(" ".repeat(1 << 20));
            }
            exchange.stall();
        })) {
            assertThat(subscribe(server, SubscriptionProtocol.SSE).failure(Kind.TOO_LARGE))
                    .hasMessageEndingWith("sent a message larger than the limit of 64 MB.");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 200, 400, 404, 426})
    void autoAsksOverHttpWhenTheUpgradeIsRefusedOrDropped(int status) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            if (exchange.header("Upgrade").isEmpty()) {
                exchange.reply(
                        200, "event: next\ndata: " + EVENT + "\n\nevent: complete\ndata:\n\n", "Content-Type: " + SSE);
            } else if (status > 0) {
                exchange.reply(status, "No sockets here.");
            }
        })) {
            Endpoint endpoint = Endpoint.of(server.url())
                    .withHeaders(List.of(Header.parse("Accept: application/json"), Header.parse("X-Team: tea")));

            assertThat(Recording.of(endpoint, SUBSCRIPTION).story()).containsExactly("Accepted", EVENT, "Completed");
            assertThat(server.exchanges())
                    .extracting(exchange -> exchange.header("X-Team"))
                    .containsExactly("tea", "tea");
            assertThat(server.exchanges().get(1).header("Accept"))
                    .isEqualTo("multipart/mixed;boundary=\"graphql\";subscriptionSpec=1.0, text/event-stream");
        }
    }

    @Test
    void autoOffersPlainJsonLast() throws IOException {
        String refusal = "{\"errors\":[{\"message\":\"No subscriptions.\"}]}";
        try (var server = ScriptedServer.playing(exchange -> {
            boolean json = exchange.header("Accept").contains("application/json");
            exchange.reply(json ? 400 : 406, json ? refusal : "");
        })) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION).text()).isEqualTo(refusal);
            assertThat(server.exchanges()).hasSize(4);
        }
    }

    @Test
    void aSingleReplyWithDataThatWasNotSelectedIsNoEvent() throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", "{\"data\":{\"upstreamPublisher\":{}}}")) {
            assertThat(subscribe(server, SubscriptionProtocol.MULTIPART).failure(Kind.NOT_GRAPHQL))
                    .hasMessage(
                            server.url()
                                    + " opened no stream, and sent \"upstreamPublisher\", which the subscription does not select.");
        }
    }

    @Test
    void whenBothWaysAreRefusedBothAreTold() throws IOException {
        try (var server = ScriptedServer.replying(401, "text/plain", "Who?")) {
            assertThat(Recording.of(server.url(), SUBSCRIPTION)
                            .failure(Kind.REJECTED)
                            .describe()
                            .lines())
                    .containsExactly(
                            "ws://" + server.authority() + "/graphql answered HTTP 401 instead of opening a WebSocket.",
                            server.url() + " answered HTTP 401 with something other than a GraphQL response: Who?",
                            "The server requires credentials. Add them, or renew the token if it has expired.");
        }
    }

    @Test
    void anHttpUrlForSubscriptionsTakesTheStream() throws IOException {
        try (var server = ScriptedServer.replying(200, SSE, "event: complete\n\n")) {
            Endpoint endpoint = Endpoint.of(ScriptedServer.closedUrl())
                    .withSocketUrl(server.url() + "/stream")
                    .withProtocol(SubscriptionProtocol.SSE);

            assertThat(Recording.of(endpoint, SUBSCRIPTION).story()).containsExactly("Accepted", "Completed");
            assertThat(server.exchanges()).extracting(Exchange::target).containsExactly("POST /graphql/stream");
        }
    }

    @Test
    void aStreamWhoseHeartbeatsStopIsLost() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.stream(SSE);
            for (int i = 0; i < 5_000; i++) {
                exchange.write(i % 4_999 == 0 ? ":\n\n" : "data: " + EVENT + "\n\n");
            }
            exchange.stall();
        })) {
            Endpoint endpoint = Endpoint.of(server.url())
                    .withProtocol(SubscriptionProtocol.SSE)
                    .withKeepAlive(Duration.ofMillis(5));

            assertThat(Recording.of(endpoint, SUBSCRIPTION).failure(Kind.CUT_SHORT))
                    .hasMessageContaining("nothing was received");
        }
    }

    private static String parts(String... texts) {
        return "\r\n--graphql"
                + Stream.of(texts)
                        .map(text -> "\r\ncontent-type: application/json\r\n\r\n" + text + "\r\n--graphql")
                        .collect(Collectors.joining());
    }

    private static Recording subscribe(ScriptedServer server, SubscriptionProtocol protocol) {
        return Recording.of(Endpoint.of(server.url()).withProtocol(protocol), SUBSCRIPTION);
    }

    /** Sends the stream a byte at a time, and keeps the connection open. */
    private static List<String> story(String type, String stream, SubscriptionProtocol protocol) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.stream(type);
            for (byte next : stream.getBytes(UTF_8)) {
                exchange.write(new byte[] {next});
            }
            exchange.stall();
        })) {
            return subscribe(server, protocol).story();
        }
    }
}
