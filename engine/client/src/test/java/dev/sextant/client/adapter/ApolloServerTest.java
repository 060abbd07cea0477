package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.WireEvent;
import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.peers.Peer;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("interop")
class ApolloServerTest extends PeerContract {
    ApolloServerTest() {
        super(Peer.apollo());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aQuerysTextIsSentOnceAndThenOnlyItsHash(boolean byGet) {
        Endpoint endpoint = Endpoint.of(peer.url()).withPersistedQueries(true).withQueriesByGet(byGet);
        String query = "{ greet(name: \"Åsa " + byGet + "\") }";

        Recording first = Recording.of(endpoint, query);
        assertThat(first.traced(WireEvent.Started.class)).hasSize(2);
        Recording second = Recording.of(endpoint, query);

        assertThat(second.text()).isEqualTo(first.text()).contains("Hello, Åsa");
        assertThat(second.traced(WireEvent.Started.class))
                .singleElement()
                .asString()
                .doesNotContain("greet");
        assertThat(second.traced(WireEvent.Sent.class))
                .singleElement()
                .asString()
                .doesNotContain("greet");
    }

    @Test
    void aRejectedInitPayloadIsQuoted() {
        Endpoint endpoint = Endpoint.of(peer.url()).withInitPayload(Map.of("token", "stale"));

        assertThat(Recording.of(endpoint, "subscription { count }").failure(Kind.REJECTED))
                .hasMessageEndingWith("rejected the connection: \"The token is stale.\".");
    }

    @Test
    void itsSchemaIsIntrospectedByGetAndByHash() {
        Endpoint endpoint = Endpoint.of(peer.url()).withPersistedQueries(true).withQueriesByGet(true);

        assertThat(SchemaLoader.introspect(Adapters.remote(endpoint)).schema().type("Tea"))
                .isNotNull();
    }
}
