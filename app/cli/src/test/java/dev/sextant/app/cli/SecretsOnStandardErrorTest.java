package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.Json;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsOnStandardErrorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "false, run - --endpoint URL",
        "true, run - --output csv --endpoint URL",
        "false, schema URL",
        "true, schema URL"
    })
    void anEchoOfTheRequestShowsNeitherTheTokenNorTheKey(boolean asErrors, String command) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            String echo = exchange.target() + " " + exchange.header("Authorization");
            exchange.reply(401, asErrors ? Json.write(Map.of("errors", List.of(Map.of("message", echo)))) : echo);
        })) {
            List<String> words = new ArrayList<>(List.of(
                    command.replace("URL", server.url() + "?key=PLANTED%2Bkey").split(" ")));
            words.addAll(List.of("--bearer", "PLANTED+token", "--debug"));

            assertThat(Outcome.withInput("{ a }", words.toArray()).err())
                    .contains("POST /graphql?key=•••••• Bearer ••••••")
                    .doesNotContain("PLANTED");
        }
    }

    @Test
    void aSecretThatIsFilledIntoTheVariablesDoesNotFollowARedirectToAnotherOrigin() throws IOException {
        try (var other = ScriptedServer.replying(200, "application/json", "{\"data\":{}}");
                var server = ScriptedServer.playing(exchange -> exchange.reply(302, "", "Location: " + other.url()))) {
            Path file = workspace("endpoint: " + server.url());

            assertThat(Outcome.of(
                            "run", file, "--env", "dev", "--variables", "{\"a\": \"{{env.NO_SUCH_TOKEN:PLANTED}}\"}"))
                    .isEqualTo(Outcome.failure(
                            server.url() + " redirects to another origin, " + other.url()
                                    + ". The request holds a secret, so it was not sent there.",
                            "If you trust it, use its URL."));
            assertThat(other.exchanges()).isEmpty();
        }
    }

    @Test
    void anInvalidSettingIsQuotedWithoutItsSecret() throws IOException {
        Path file = workspace("endpoint: \"htp://tea/{{env.NO_SUCH_TOKEN:PLANTED}}\"");

        assertThat(Outcome.of("run", file, "--env", "dev").err())
                .startsWith("sextant: \"htp://tea/••••••\" is not the URL of a server.");
    }

    private Path workspace(String setting) throws IOException {
        Files.writeString(folder.resolve("sextant.yaml"), "version: 1\nenvironments:\n  dev:\n    " + setting + "\n");
        return Files.writeString(folder.resolve("a.graphql"), "query ($a: String) { a(a: $a) }");
    }
}
