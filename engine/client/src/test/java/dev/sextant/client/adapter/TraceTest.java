package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.Pki;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    private static final String OK = "{\"data\":{\"a\":1}}";

    @Test
    void theTraceHasWhatTheServerGotAndGaveWithEachHopAndPhase() throws IOException {
        try (var server = ScriptedServer.playing(
                exchange -> exchange.reply(exchange.target().endsWith("/") ? 200 : 308, OK, "Location: /graphql/"))) {
            String url = server.url().replace("127.0.0.1", "localhost");
            Recording recording =
                    Recording.of(Endpoint.of(url).withHeaders(List.of(Header.parse("X-Team: tea"))), "{ a }");

            assertThat(recording.traced(WireEvent.Started.class))
                    .extracting(WireEvent.Started::url)
                    .containsExactly(url, url + "/");
            Exchange got = server.exchanges().get(1);
            WireEvent.Sent sent = recording.traced(WireEvent.Sent.class).get(1);
            assertThat(sent.body()).isEqualTo(got.body());
            assertThat(sent.headers())
                    .containsExactlyInAnyOrderElementsOf(got.headers().entrySet().stream()
                            .map(header -> header.getKey() + ": " + header.getValue())
                            .toList());
            assertThat(recording.traced(WireEvent.Answered.class).get(0))
                    .isEqualTo(new WireEvent.Answered(
                            "HTTP/1.1",
                            308,
                            List.of("Connection: close", "Location: /graphql/", "Content-Length: 16")));
            assertThat(recording.traced(WireEvent.Downloaded.class)).containsExactly(new WireEvent.Downloaded(OK, 16));
            assertThat(recording.traced(WireEvent.Timed.class))
                    .extracting(WireEvent.Timed::phase)
                    .endsWith(
                            WireEvent.Phase.DNS,
                            WireEvent.Phase.CONNECT,
                            WireEvent.Phase.FIRST_BYTE,
                            WireEvent.Phase.DOWNLOAD);
        }
    }

    @Test
    void aSocketsFramesAreTraced() throws IOException {
        try (var server = ScriptedServer.playing(Pki::answer)) {
            Endpoint endpoint = Endpoint.of(server.url())
                    .withInitPayload(Map.of("headers", Map.of("Authorization", "Bearer planted")));

            assertThat(Recording.of(endpoint, "subscription { a }").traced(WireEvent.Message.class))
                    .extracting(
                            frame -> (frame.sent() ? "> " : "< ") + frame.text().replace('"', '\''))
                    .containsExactly(
                            "> {'type':'connection_init','payload':{'headers':{'Authorization':'••••••'}}}",
                            "< {'type':'connection_ack'}",
                            "> {'id':'1','type':'subscribe','payload':{'query':'subscription { a }'}}",
                            "< {'id':'1','type':'next','payload':{'data':{'a':1}}}",
                            "< {'id':'1','type':'complete'}",
                            "> (close 1000)");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void credentialsAreMaskedWhereverTheyAreAndNothingElseIs(boolean byGet) throws IOException {
        String reply =
                "{\"data\":{\"echo\":\"planted-in-a-header\",\"accessToken\":\"planted\",\"nextToken\":\"page-2\",\"author\":\"Åsa\"}}";
        try (var server =
                ScriptedServer.playing(exchange -> exchange.reply(200, reply, "Set-Cookie: id=planted; Path=/"))) {
            Endpoint endpoint = Endpoint.of(server.url() + "?api_key=planted&team=tea")
                    .withQueriesByGet(byGet)
                    .withSecrets(Set.of("planted \"s\""))
                    .withHeaders(Stream.of(
                                    "Authorization: Bearer planted-in-a-header",
                                    "Cookie: a=planted; b=planted",
                                    "X-Note: planted \"s\"")
                            .map(Header::parse)
                            .toList());
            Request request = Request.of("{ logIn(password: \"a \\\"planted\\\" one\", user: \"shown\") }")
                    .withVariables(Map.of("password", "a \"planted\" one", "note", "planted \"s\""));

            assertThat(new Recording(Adapters.remote(endpoint), request)
                            .traced(WireEvent.class)
                            .toString())
                    .doesNotContain("planted")
                    .contains(
                            "api_key=••••••&team=tea",
                            "Authorization: Bearer ••••••",
                            "Cookie: a=••••••; b=••••••",
                            "Set-Cookie: id=••••••; Path=/",
                            "shown",
                            "page-2",
                            "Åsa");
        }
    }

    @Test
    void aLargeReplyReportsProgressAndIsTracedOnlyInPart() throws IOException {
        String reply = "{\"data\":{\"token\":\"" + "\\n".repeat(1 << 20) + "\"}}";
        try (var server = ScriptedServer.replying(200, "application/json", reply)) {
            Recording recording = Recording.of(server.url(), "{ a(s: \"" + "x".repeat(100_000) + "\") }");

            assertThat(recording.traced(WireEvent.Sent.class).get(0).body())
                    .hasSize(WireEvent.LONGEST_TEXT)
                    .endsWith("x…");
            assertThat(recording.traced(WireEvent.Downloaded.class).get(0).bytes())
                    .isEqualTo(reply.length());
            assertThat(recording.all(ResponseEvent.Progress.class).get(0).total())
                    .hasValue(reply.length());
        }
    }
}
