package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Peer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CommandsAgainstServersTest {
    @Test
    void theCommandsWorkWithGraphqlJava() {
        try (Peer peer = Peer.graphqlJava()) {
            introspectCheckRunAndSubscribe(peer);
        }
    }

    @Test
    @Tag("interop")
    void theCommandsWorkWithYoga() {
        try (Peer peer = Peer.yoga()) {
            introspectCheckRunAndSubscribe(peer);
        }
    }

    private static void introspectCheckRunAndSubscribe(Peer peer) {
        String url = peer.url();
        Outcome schema = Outcome.of("schema", url, "--strict");
        assertThat(schema.err()).isEmpty();
        assertThat(schema.out()).contains("voxels: [[[[[Int!]!]!]!]!]!", "limit: Int @deprecated");

        assertThat(Outcome.withInput("{ gret }", "check", "--schema", url, "-").out())
                .contains("Did you mean \"greet\"");

        String query = "query($h: String!) { header(name: $h) }";
        assertThat(Outcome.withInput(
                        query, "run", "-", "--endpoint", url, "-H", "X-A: b", "--variables", "{\"h\":\"x-a\"}"))
                .isEqualTo(new Outcome(0, "{\n  \"data\": {\n    \"header\": \"b\"\n  }\n}\n", ""));

        assertThat(Outcome.withInput("subscription { count }", "run", "-", "--endpoint", url, "--max-events", 2))
                .isEqualTo(new Outcome(0, "{\"data\":{\"count\":1}}\n{\"data\":{\"count\":2}}\n", ""));
        peer.awaitActiveSubscriptions(0);

        assertThat(Outcome.withInput(
                        "subscription { token }",
                        "run",
                        "-",
                        "--endpoint=" + url + "/elsewhere",
                        "--ws-endpoint=" + url,
                        "--protocol=graphql-transport-ws",
                        "--init-payload={\"token\":\"t\"}"))
                .isEqualTo(new Outcome(0, "{\"data\":{\"token\":\"t\"}}\n", ""));
    }
}
