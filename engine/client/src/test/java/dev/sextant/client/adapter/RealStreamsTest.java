package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Peer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams over HTTP, and uploads, against the implementations that have them. */
@Tag("interop")
class RealStreamsTest {
    private static final List<String> TWO_EVENTS =
            List.of("Accepted", "{\"data\":{\"count\":1}}", "{\"data\":{\"count\":2}}", "Completed");
    private static final List<String> INCREMENTAL = List.of(
            "{ tea(id: 1) { id } ... @defer { greet spill } }",
            "{ teas @stream(initialCount: 1) { id name } }",
            "{ teas @stream { id ... @defer { name ... @defer(label: \"inner\") { kind } } } }",
            "{ tea(id: 2) { id } teas { id } ... @defer { tea(id: 2) { name } teas { kind } } }");

    @ParameterizedTest
    @CsvSource({"graphql-sse, SSE", "graphql-sse, AUTO", "yoga, SSE"})
    void serverSentEventsArriveAndStopReachesTheServer(String server, SubscriptionProtocol protocol) {
        try (Peer peer = server.equals("yoga") ? Peer.yoga() : Peer.graphqlSse()) {
            Endpoint endpoint = Endpoint.of(peer.url()).withProtocol(protocol);

            assertThat(Recording.of(endpoint, "subscription { count(to: 2) }").story())
                    .isEqualTo(TWO_EVENTS);
            assertThat(Recording.of(endpoint, "subscription { nope }")
                            .response()
                            .errors()
                            .get(0)
                            .message())
                    .contains("nope");

            Recording endless = Recording.of(endpoint, "subscription { count }").awaitEvents(3);
            peer.awaitActiveSubscriptions(1);
            endless.cancel();
            peer.awaitActiveSubscriptions(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"graphql-js, '', pending", "graphql-js, ?2022, incremental", "yoga, '', incremental"})
    void theMergedResultIsThatOfTheQueryWithoutTheDirectives(String server, String query, String mark) {
        try (Peer peer = server.equals("yoga") ? Peer.yogaWithPlugins() : Peer.graphqlJs17()) {
            for (String document : INCREMENTAL) {
                Recording parts = Recording.of(peer.url() + query, document);
                Response plain = Recording.of(peer.url(), document.replaceAll("@(defer|stream)(\\(.*?\\))?", ""))
                        .response();

                assertThat(parts.response().toMap().get("data"))
                        .as(document)
                        .isEqualTo(plain.toMap().get("data"))
                        .isNotNull();
                assertThat(parts.response().errors())
                        .extracting(ResponseError::path)
                        .isEqualTo(
                                plain.errors().stream().map(ResponseError::path).toList());
                assertThat(parts.all(ResponseEvent.Partial.class)).isNotEmpty();
                assertThat(parts.traced(WireEvent.Message.class).toString()).contains(mark);
            }
        }
    }

    @Test
    void yogaReceivesFiles(@TempDir Path folder) throws IOException {
        var files = new LinkedHashMap<String, Path>();
        files.put("files.0", Files.writeString(folder.resolve("menu.txt"), "Sencha\r\n--"));
        files.put("files.1", Files.writeString(folder.resolve("empty one"), ""));
        Request request = Request.of("mutation ($files: [File!]!) { label(files: $files) }")
                .withFiles(files);

        try (Peer peer = Peer.yogaWithPlugins()) {
            assertThat(new Recording(Adapters.remote(Endpoint.of(peer.url())), request)
                            .response()
                            .toMap())
                    .isEqualTo(Map.of(
                            "data",
                            Map.of(
                                    "label",
                                    List.of(
                                            "menu.txt, text/plain: Sencha\r\n--",
                                            "empty one, application/octet-stream: "))));
        }
    }
}
