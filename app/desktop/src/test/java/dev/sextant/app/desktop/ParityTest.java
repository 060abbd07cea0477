package dev.sextant.app.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.cli.Cli;
import dev.sextant.app.cli.Terminal;
import dev.sextant.app.desktop.state.tabs.TabProblem;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.storage.UserData;
import dev.sextant.client.json.Json;
import dev.sextant.peers.ScriptedServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same scenarios through the window and through the commands: the same requests on the wire, and the same diagnostics. */
class ParityTest {
    private static final String FILE = "src/a.graphql";
    private static final String PAGE =
            "{\"data\":{\"token\":\"captured-value\",\"books\":{\"nodes\":[],\"pageInfo\":{\"hasNextPage\":%s,\"endCursor\":\"{{cursor}}\"}}}}";

    private final Path folder;
    private final Path home;
    private final ScriptedServer server = ScriptedServer.playing(exchange -> exchange.reply(
            200, PAGE.formatted(!exchange.body().contains("{{cursor}}")), "Content-Type: application/json"));

    ParityTest(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("shop")).toRealPath();
        home = temporary.resolve("home");
        write("schema.graphql", """
            type Query { books(first: Int, after: String, title: String): Books!  token: String  old: Int @deprecated }
            type Books { nodes: [Book!]!  pageInfo: PageInfo! }
            type PageInfo { hasNextPage: Boolean!  endCursor: String }
            type Book { title: String  pages: Int }
            type Subscription { sold: Int }
            """);
        write("src/parts.graphql", "fragment Cover on Book { title }");
        write("elsewhere/parts.graphql", "fragment Cover on Book { pages } fragment Hidden on Book { pages }");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void aRunOfAllPagesSendsTheSameRequests() throws IOException {
        write("sextant.yaml", """
            documents: src
            environments:
              dev:
                endpoint: %s?size={{size}}
                schema: schema.graphql
                headers: {X-Shop: "{{shop}}", X-Token: "{{token}}"}
                auth: {type: basic, user: ann, password: "{{shop}}"}
                extensions: {size: "{{size}}"}
                variables: {shop: Ann's, size: 2}
                captures: {token: $.data.token}
            """.formatted(server.url()));
        write(FILE, """
            query Books($n: Int, $after: String) { books(first: $n, after: $after) { nodes { ...Cover } pageInfo { hasNextPage endCursor } } }
            query Other { token }""");
        write("src/a.variables.json", "{\"n\": \"{{size}}\"}");

        try (WindowRobot robot = open()) {
            robot.run("200");
            robot.click("#allPages");
            robot.awaitText("#resultFooter", "all 2 pages");
        }
        command("run", folder.resolve(FILE), "--env", "dev", "--operation", "Books", "--all-pages");

        assertThat(requests()).hasSize(4);
        assertThat(requests().subList(2, 4)).isEqualTo(requests().subList(0, 2));
        assertThat(requests().get(1))
                .contains(
                        "?size=2",
                        "X-Shop=Ann's",
                        "fragment Cover on Book { title }",
                        "{\"n\":2,\"after\":\"{{cursor}}\"}");
    }

    @Test
    void requestSettingsALoginAndAScriptSendTheSameRequests() throws IOException {
        write("sextant.yaml", """
         defaults:
           headers: {Authorization: "Bearer {{secret.token}}", X-Off: a}
           login: login.graphql
         environments:
           dev: {endpoint: "%s", schema: schema.graphql}
         documents: src
         """.formatted(server.url()));
        write("login.graphql", "{ token }");
        write("login.request.yaml", "captures: {secret.token: $.data.token}");
        write("src/_folder.yaml", "before: ../sign.js\nvariables: {size: '2'}");
        write("sign.js", "request.headers['X-Hash'] = crypto.hash('sha256', request.body, 'hex')");
        write(FILE, "query ($n: Int) { books(first: $n) { nodes { title } } }");
        write("src/a.variables.json", "{\"n\": \"{{size}}\"}");
        write("src/a.request.yaml", "headers: {X-Off: null}");

        try (WindowRobot robot = open()) {
            robot.run("200");
        }
        command("run", folder.resolve(FILE), "--env", "dev");

        assertThat(requests()).hasSize(4);
        assertThat(requests().subList(2, 4)).isEqualTo(requests().subList(0, 2));
        assertThat(requests().get(1))
                .contains("Authorization=Bearer captured-value", "X-Hash=", "{\"n\":2}")
                .doesNotContain("X-Off");
    }

    @Test
    void aGraphQlConfigFolderWithAnImportSendsTheSameRequest() throws IOException {
        write(".graphqlconfig", """
            {"schemaPath": "schema.graphql", "includes": ["src/**"],
             "extensions": {"endpoints": {"dev": {"url": "${env:SHOP_URL}", "headers": {"X-Key": "${env:SHOP_KEY}"}}}}}""");
        write(".env", "SHOP_URL=" + server.url() + "\nSHOP_KEY=from-the-file");
        write(FILE, "#import \"../elsewhere/parts.graphql\"\n{ books { nodes { ...Cover } } }");

        try (WindowRobot robot = open()) {
            robot.run("200");
        }
        command("run", folder.resolve(FILE), "--env", "dev");

        assertThat(requests()).hasSize(2).containsOnly(requests().get(0));
        assertThat(requests().get(0)).contains("X-Key=from-the-file", "fragment Cover on Book { pages }");
    }

    @Test
    void aFileHasTheSameDiagnostics() throws IOException {
        write(".graphqlrc.yml", "schema: schema.graphql\ndocuments: src/**/*.graphql");
        write("src/twin.graphql", "fragment Size on Book { pages }");
        write(FILE, """
            #import "./gone.graphql"
            query ($n: Int) { old books(first: $n, title: "{{title}}") { nodes { ...Cover ...Hidden ...Size nmae } } }
            fragment Size on Book { title }""");
        write("src/a.variables.json", "{\"n\": \"many\"}");
        List<ValueTree> checked =
                new ValueTree(Json.parse(command("check", "--env", "default", "--json", folder.resolve(FILE)))).items();

        assertThat(checked)
                .extracting(each -> each.get("rule").text())
                .containsExactly(
                        "UnknownImport",
                        "NoDeprecated",
                        "PlaceholderInString",
                        "KnownFragmentNames",
                        "FieldsOnCorrectType",
                        "UniqueFragmentNames",
                        "Variables");
        try (WindowRobot robot = open()) {
            robot.shortcut(KeyCode.DIGIT5);
            robot.awaitText("#problemCount", checked.size() + " problems");
            assertThat(robot.read(() -> robot.lookup("#problems").<ListView<TabProblem>>query().getItems().stream()
                            .map(problem ->
                                    problem.mark().line() + ":" + problem.mark().column() + " "
                                            + problem.mark().message())
                            .toList()))
                    .isEqualTo(checked.stream().map(ParityTest::describe).toList());
        }
    }

    @Test
    void theTimeOutHoldsOnTheEmbeddedEngineInBoth() throws IOException {
        write(
                "sextant.yaml",
                "documents: src\nenvironments:\n  slow: {schema: schema.graphql, timeout: 0.05, mock: {delay: 600000}}");
        write(FILE, "{ token }");

        String message = command("run", folder.resolve(FILE), "--env", "slow")
                .lines()
                .findFirst()
                .orElseThrow()
                .replace("sextant: ", "");
        assertThat(message).contains("there was no response");
        try (WindowRobot robot = open()) {
            robot.run("Failed");
            assertThat(robot.text("#right")).contains(message);
        }
    }

    @ParameterizedTest
    @CsvSource({"'', true", "'endpoint: http://shop.test,', false"})
    void mockDataIsCapturedInBothUnlessItStandsInForAServer(String endpoint, boolean captured) throws IOException {
        write(
                "sextant.yaml",
                "documents: src\nenvironments:\n  dev: {%s schema: schema.graphql, captures: {secret.token: $.data.token}}"
                        .formatted(endpoint));
        write(FILE, "{ token }");

        String told =
                command("run", folder.resolve(FILE), "--env", "dev", "--schema", folder.resolve("schema.graphql"));
        assertThat(told.contains("secret token")).isEqualTo(captured);
        try (WindowRobot robot = open()) {
            robot.click("#environment");
            robot.click("#useEmbedded");
            robot.run("OK");
            assertThat(robot.text("#news").isEmpty()).isNotEqualTo(captured);
        }
    }

    @Test
    void aLostSubscriptionIsResumedByTheWindowAndOnRequestByTheCommand() throws IOException {
        try (ScriptedServer dropping = ScriptedServer.playing(exchange -> {
            exchange.stream("text/event-stream");
            exchange.write("event: next\ndata: {\"data\":{\"sold\":1}}\n\n");
        })) {
            write(
                    "sextant.yaml",
                    "documents: src\nenvironments:\n  dev: {endpoint: \"%s\", schema: schema.graphql, subscriptions: {protocol: sse}}"
                            .formatted(dropping.url()));
            write(FILE, "subscription { sold }");

            assertThat(command("run", folder.resolve(FILE), "--env", "dev", "--max-events", 2))
                    .containsOnlyOnce("sold")
                    .contains("sextant: ");
            assertThat(command("run", folder.resolve(FILE), "--env", "dev", "--max-events", 2, "--reconnect"))
                    .containsSubsequence("sold", "Trying again in", "Connected again.", "sold");
            try (WindowRobot robot = open()) {
                robot.shortcut(KeyCode.ENTER);
                robot.awaitText("#resultFooter", "2 events");
            }
        }
    }

    private WindowRobot open() {
        UserData user = UserData.in(home);
        user.settings().put("trusted." + folder, "true");
        WindowRobot robot = Bookshop.open(Optional.of(folder.resolve(FILE).toString()), user);
        robot.awaitText("#titles", "a");
        return robot;
    }

    /** Standard output and standard error as they come. */
    private static String command(Object... arguments) {
        var output = new ByteArrayOutputStream();
        new Cli(new Terminal(InputStream.nullInputStream(), output, output), (target, headers) -> false)
                .run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return output.toString(UTF_8);
    }

    private List<String> requests() {
        return server.exchanges().stream()
                .map(each -> each.target() + each.headers() + each.body())
                .toList();
    }

    private static String describe(ValueTree problem) {
        ValueTree place = problem.get("locations").items().get(0);
        return place.get("line").text() + ":" + place.get("column").text() + " "
                + problem.get("message").text();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
