package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.Json;
import dev.sextant.peers.ChildJvm;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RunInWorkspaceTest {
    private static final String OK = "{\"data\":{\"login\":{\"token\":\"fresh-token\"}}}";

    private final ScriptedServer server = ScriptedServer.replying(200, "application/json", OK);

    @TempDir
    Path folder;

    private Path recent;

    @BeforeEach
    void writeWorkspace() throws IOException {
        write("sextant.yaml", """
                version: 1
                environments:
                  staging:
                    endpoint: %s
                    headers:
                      X-Shop: "{{shop}}"
                      X-Region: north
                    variables:
                      shop: Ann's
                      pageSize: 20
                      quote: 'a "b"'
                  secured:
                    endpoint: %1$s
                    headers:
                      Authorization: Bearer {{secret.token}}
                      X-Build: "{{env.BUILD}}"
                    captures:
                      secret.session: $.data.login.token
                  offline:
                    schema: schema.graphql
                    variables:
                      pageSize: 2
                  bare: {}
                """.formatted(server.url()));
        write("schema.graphql", "type Query { orders(first: Int!): [Order!]! } type Order { id: ID!, total: Int! }");
        write("fragments/order.graphql", "fragment Line on Order { id ...Money }\nfragment Unused on Order { id }");
        write("fragments/money.graphql", "fragment Money on Order { total }");
        recent = write("orders/recent.graphql", "query ($n: Int!) { orders(first: $n) { ...Line } }");
        write("orders/recent.variables.json", "{\"n\": \"{{pageSize}}\"}");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void anEnvironmentGivesTheServerTheHeadersAndTypedValues() {
        assertThat(Outcome.of("run", recent, "--env", "staging").code()).isZero();

        assertThat(sent())
                .containsEntry("variables", Map.of("n", 20))
                .containsEntry(
                        "query",
                        "query ($n: Int!) { orders(first: $n) { ...Line } }\n\n"
                                + "fragment Line on Order { id ...Money }\n\nfragment Money on Order { total }");
        assertThat(server.exchanges().get(0).header("X-Shop")).isEqualTo("Ann's");
    }

    @Test
    void flagsWinOverTheFileAndMayHoldPlaceholders() throws IOException {
        try (ScriptedServer other = ScriptedServer.replying(200, "application/json", OK)) {
            Outcome.of(
                    "run",
                    recent,
                    "--env",
                    "staging",
                    "--endpoint",
                    other.url(),
                    "-H",
                    "x-region: south",
                    "--variables",
                    "{\"n\": \"say {{quote}}\"}");

            Exchange exchange = other.exchanges().get(0);
            assertThat(server.exchanges()).isEmpty();
            assertThat(exchange.header("X-Region")).isEqualTo("south");
            assertThat(exchange.header("X-Shop")).isEqualTo("Ann's");
            assertThat(Json.parseObject(exchange.body())).containsEntry("variables", Map.of("n", "say a \"b\""));
        }
    }

    @Test
    void anEnvironmentWithOnlyASchemaRunsOnTheEmbeddedEngine() {
        Outcome outcome = Outcome.of("run", recent, "--env", "offline");

        assertThat(outcome.code()).isZero();
        assertThat(outcome.json()).matches("\\{\"data\":\\{\"orders\":\\[\\{\"id\":\"[^\"]+\",\"total\":\\d+}.*");
    }

    @Test
    void withoutAnEnvironmentFragmentsGoAlongButNothingIsFilled() {
        Outcome.of("run", recent, "--endpoint", server.url());

        assertThat(sent()).containsEntry("variables", Map.of("n", "{{pageSize}}"));
        assertThat(sent().get("query")).asString().endsWith("fragment Money on Order { total }");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkOutOfTheFolderIsFollowedOnlyOnceAnEnvironmentIsNamed(@TempDir Path elsewhere) throws IOException {
        Path money = folder.resolve("fragments/money.graphql");
        Files.createSymbolicLink(money, Files.move(money, elsewhere.resolve("money.graphql")));

        Outcome.of("run", recent, "--endpoint", server.url());
        Outcome.of("run", recent, "--env", "staging");

        assertThat(server.exchanges())
                .extracting(each -> each.body().contains("fragment Money"))
                .containsExactly(false, true);
    }

    @Test
    void whatIsInvalidIsNamedAndNothingIsSent(@TempDir Path elsewhere) throws IOException {
        assertThat(Outcome.of("run", recent, "--env", "live"))
                .isEqualTo(Outcome.failure(
                        folder.toRealPath().resolve("sextant.yaml") + " has no environment \"live\".",
                        "It has: staging, secured, offline, bare."));
        assertThat(Outcome.of("run", recent, "--env", "bare").err())
                .contains("bare has neither an endpoint nor a schema");
        assertThat(Outcome.of("run", recent, "--env", "secured").err())
                .contains("has no secret \"token\"", "SEXTANT_SECRET_TOKEN");
        assertThat(Outcome.of("run", recent, "--env", "staging", "--variables", "{\"n\": \"{{pagSize}}\"}")
                        .err())
                .contains("no variable \"pagSize\". Did you mean \"pageSize\"?");
        Path alone = Files.writeString(elsewhere.resolve("a.graphql"), "{ a }");
        assertThat(Outcome.of("run", alone, "--env", "staging").err())
                .contains("There is no sextant.yaml beside or above " + alone);

        write("fragments/rival.graphql", "fragment Money on Order { id }");
        assertThat(Outcome.of("run", recent, "--env", "staging"))
                .isEqualTo(
                        Outcome.failure(
                                "Fragment \"Money\" is defined in both fragments/money.graphql and fragments/rival.graphql. Rename one of them."));

        write("sextant.yaml", "version: 2\n");
        assertThat(Outcome.of("run", recent, "--env", "staging").err()).contains("was written by a newer Sextant");
        assertThat(server.exchanges()).isEmpty();
    }

    @Test
    void inAJobSecretsComeFromTheProcessAndNothingIsStored(@TempDir Path temporary) throws Exception {
        ProcessBuilder job = new ProcessBuilder(
                        ChildJvm.command(temporary, CommandMain.class, "run", "-", "--env", "secured"))
                .directory(folder.resolve("orders").toFile())
                .redirectInput(write("orders/login.graphql", "mutation { login { token } }")
                        .toFile());
        job.environment()
                .putAll(Map.of(
                        "SEXTANT_SECRET_TOKEN",
                        "from-the-job",
                        "BUILD",
                        "41",
                        "SEXTANT_HOME",
                        temporary.resolve("home").toString()));
        Process process = job.start();

        assertThat(process.getErrorStream())
                .asString(UTF_8)
                .contains("The secret session was captured, but there is no keychain");
        assertThat(process.waitFor()).isZero();
        assertThat(server.exchanges().get(0).header("Authorization")).isEqualTo("Bearer from-the-job");
        assertThat(server.exchanges().get(0).header("X-Build")).isEqualTo("41");
        assertThat(temporary.resolve("home")).doesNotExist();
    }

    @Test
    void whatGitIgnoresIsSearchedOnlyForAFragmentThatIsNowhereElse() throws IOException {
        write(".gitignore", "target/");
        write("target/money.graphql", "fragment Money on Order { stale: total }");
        assertThat(Outcome.of("run", recent, "--env", "offline").json()).contains("\"total\":");

        Files.delete(folder.resolve("fragments/money.graphql"));

        assertThat(Outcome.of("run", recent, "--env", "offline").json()).contains("\"stale\":");
    }

    private Map<String, Object> sent() {
        return Json.parseObject(server.exchanges().get(0).body());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
