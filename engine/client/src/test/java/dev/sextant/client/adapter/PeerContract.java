package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Peer;
import dev.sextant.peers.ScriptedServer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What must work against every real server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PeerContract {
    final Peer peer;

    PeerContract(Peer peer) {
        this.peer = peer;
    }

    @AfterAll
    void stopPeer() {
        peer.close();
    }

    @Test
    void runsTheNamedOperationWithItsVariables() {
        Request request = Request.of("subscription Other { count } query Hi($n: String!) { greet(name: $n) }")
                .withOperationName("Hi")
                .withVariables(Map.of("n", "Åsa \"🙂\""));

        Response response = new Recording(Adapters.remote(Endpoint.of(peer.url())), request).response();

        assertThat(response.toMap()).isEqualTo(Map.of("data", Map.of("greet", "Hello, Åsa \"🙂\"!")));
        assertThat(response.status()).hasValue(200);
    }

    @Test
    void aQueryGoesByGet() {
        Request request =
                Request.of("query Hi($n: String!) { greet(name: $n) }").withVariables(Map.of("n", "a+b & 100% é"));
        var recording = new Recording(Adapters.remote(Endpoint.of(peer.url()).withQueriesByGet(true)), request);

        assertThat(recording.response().toMap()).isEqualTo(Map.of("data", Map.of("greet", "Hello, a+b & 100% é!")));
        assertThat(recording.traced(WireEvent.Started.class))
                .extracting(WireEvent.Started::method)
                .containsExactly("GET");
    }

    @Test
    void persistedQueriesDoNoHarmWhereTheyAreUnknown() {
        assertThat(Recording.of(Endpoint.of(peer.url()).withPersistedQueries(true), "{ greet }")
                        .response()
                        .toMap())
                .isEqualTo(Map.of("data", Map.of("greet", "Hello, world!")));
    }

    @Test
    void severalSubscriptionsRunAtOnce() {
        peer.awaitActiveSubscriptions(0);
        Recording first = Recording.of(peer.url(), "subscription { count }").awaitEvents(2);
        Recording second = Recording.of(peer.url(), "subscription { count }").awaitEvents(2);
        assertThat(peer.activeSubscriptions()).isEqualTo(2);

        first.cancel();
        peer.awaitActiveSubscriptions(1);
        assertThat(second.awaitEvents(second.all(ResponseEvent.class).size() + 2)
                        .cancel()
                        .story())
                .endsWith("Cancelled");
    }

    @Test
    void runsAMutationOnce() {
        // Apollo Server ends each body with a line break, which a response keeps as it keeps every byte.
        assertThat(Recording.of(peer.url(), "mutation { pour(cups: 2) }").story())
                .map(String::stripTrailing)
                .containsExactly("{\"data\":{\"pour\":2}}", "Completed");
    }

    @Test
    void sendsHeaders() {
        Endpoint endpoint = Endpoint.of(peer.url()).withHeaders(List.of(Header.parse("X-Key: a:b")));

        assertThat(Recording.of(endpoint, "{ header(name: \"x-key\") }")
                        .response()
                        .body()
                        .text()
                        .stripTrailing())
                .isEqualTo("{\"data\":{\"header\":\"a:b\"}}");
    }

    @Test
    void partialDataComesWithItsErrorsAndTheirPlaces() {
        Response response = Recording.of(peer.url(), "{ greet\n  spill }").response();

        assertThat(response.hasData()).isTrue();
        assertThat(response.errors()).singleElement().satisfies(error -> {
            assertThat(error.message()).isEqualTo("The pot tipped over.");
            assertThat(error.locations()).containsExactly(new ResponseError.Position(2, 3));
            assertThat(error.path()).containsExactly("spill");
        });
    }

    @Test
    void theServerIsTheJudgeOfABrokenDocument() {
        Response response = Recording.of(peer.url(), "{ greet(").response();

        assertThat(response.hasData()).isFalse();
        assertThat(response.errors()).hasSize(1);
    }

    @Test
    void aSubscriptionYieldsItsEventsAndCompletes() {
        assertThat(Recording.of(peer.url(), "subscription { count(to: 2) }").story())
                .containsExactly("Accepted", "{\"data\":{\"count\":1}}", "{\"data\":{\"count\":2}}", "Completed");
    }

    @Test
    void theServerSeesAStoppedSubscriptionEnd() {
        peer.awaitActiveSubscriptions(0);
        Recording running = Recording.of(peer.url(), "subscription { count }").awaitEvents(3);
        assertThat(peer.activeSubscriptions()).isEqualTo(1);

        assertThat(running.cancel().story()).endsWith("Cancelled");
        peer.awaitActiveSubscriptions(0);
    }

    @Test
    void anInvalidSubscriptionYieldsItsErrors() {
        assertThat(Recording.of(peer.url(), "subscription { nope }").response().errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("nope"));
    }

    @Test
    void subscriptionsUseTheirOwnUrlAndTheInitPayload() {
        Endpoint endpoint = Endpoint.of(ScriptedServer.closedUrl())
                .withSocketUrl(peer.url().replace("http:", "ws:"))
                .withInitPayload(Map.of("token", "open sesame"));

        assertThat(Recording.of(endpoint, "subscription { token }")
                        .response()
                        .body()
                        .text())
                .isEqualTo("{\"data\":{\"token\":\"open sesame\"}}");
    }
}
