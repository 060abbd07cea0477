package dev.sextant.mock.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Npm;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("interop")
class OtherClientsTest {
    private final LocalServer server = LocalServerTest.serve(ServerOptions.onLoopback(0));

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void itPassesEveryAuditOfGraphqlHttp() throws IOException {
        assertThat(use("audit", "")).hasSizeGreaterThan(50).allMatch(line -> line.startsWith("ok: "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphql-ws", "graphql-sse", "subscriptions-transport-ws"})
    void aClientSubscribesQueriesAndHearsOfItsMistakes(String client) throws IOException {
        assertThat(use(client, "subscription { sold(id: 4) { id } }"))
                .containsExactly("{\"data\":{\"sold\":{\"id\":\"4\"}}}", "{\"data\":{\"sold\":{\"id\":\"4\"}}}");
        assertThat(use(client, "{ tea(id: 1) { id } }")).containsExactly("{\"data\":{\"tea\":{\"id\":\"1\"}}}");
        assertThat(use(client, "subscription { nope }"))
                .singleElement()
                .asString()
                .startsWith(client.equals("graphql-ws") ? "error [{" : "{\"errors\":[{")
                .contains("has no field \\\"nope\\\"");
    }

    private List<String> use(String client, String document) throws IOException {
        ProcessBuilder node = Npm.node("clients.js").redirectErrorStream(true);
        node.command().addAll(List.of(client, server.url().toString(), document));
        return new String(node.start().getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
    }
}
