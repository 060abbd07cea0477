package dev.sextant.app.desktop.settings.environments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.Shop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.client.json.Json;
import dev.sextant.peers.Exchange;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class EnvironmentsPaneTest extends InBookshop {
    @Test
    void secretsGoWithARemovedEnvironmentAndFollowARenamedOne() {
        shop.write("sextant.yaml", """
                environments:
                  old: {schema: schema.graphql, headers: {A: "{{secret.a}}", B: "{{secret.b}}", C: "{{secret.c}}"}}
                  new: {schema: schema.graphql, headers: {A: "{{secret.a}}", B: "{{secret.b}}"}}
                """);
        for (String secret : List.of("a in old", "b in old", "c in old", "a in new")) {
            shop.keychain.write(secret + " of " + shop.folder, "value of " + secret);
        }
        try (WindowRobot robot = shop.open()) {
            robot.shortcut(KeyCode.E);
            robot.click("#removeEnvironment");
            Bookshop.fill(robot, "#environmentName", "old");
            robot.click("#confirm");
            robot.await("the file", () -> !shop.read("sextant.yaml").contains("new:"));
        }

        assertThat(shop.keychain.entries).isEqualTo(Map.of("a in old of " + shop.folder, "value of a in new"));
    }

    @Test
    void theEditorWritesWhatWasChangedAndKeepsTheRestOfTheFile() {
        String before = shop.read("sextant.yaml");
        try (WindowRobot robot = shop.open()) {
            robot.shortcut(KeyCode.E);
            Bookshop.fill(robot, "#environmentName", "live");
            robot.click("#confirm");
            robot.awaitText("#refusal", "The name “live” is used twice.");
            robot.click(robot.read(
                    () -> robot.lookup("#environments").lookup(".list-cell").query()));
            Bookshop.fill(robot, "#environmentName", "test");
            addRow(robot, "#environmentVariablesAdd", "genre", "POETRY");
            addRow(robot, "#environmentSecretsAdd", "till", "open sesame");
            robot.click("#confirm");
            Bookshop.awaitNoDialog(robot);

            robot.await("the file", () -> shop.read("sextant.yaml").contains("genre"));
            assertThat(shop.read("sextant.yaml"))
                    .isEqualTo(
                            before.replace("staging:", "test:").replace("screen.\n", "screen.\n      genre: POETRY\n"));
            assertThat(robot.text("#environment")).startsWith("test");
            robot.await("the keychain", () -> shop.keychain.entries.containsValue("open sesame"));

            robot.shortcut(KeyCode.E);
            robot.click("#duplicateEnvironment");
            robot.click("#confirm");
            Bookshop.awaitNoDialog(robot);
            robot.await("the copy", () -> shop.read("sextant.yaml").contains("test 2:"));
            Bookshop.choose(robot, "test 2");
            robot.showEnvironmentHeaders();
            robot.paste("X-Till: {{secret.till}} {{genre}} {{env.SHELF}}");
            assertThat(shop.run(robot, "{ hours }").header("X-Till")).isEqualTo("open sesame POETRY top");

            robot.shortcut(KeyCode.E);
            robot.click("#removeEnvironment");
            robot.keys(KeyCode.ESCAPE);
            Bookshop.awaitNoDialog(robot);
            assertThat(robot.text("#environment")).startsWith("test 2");
        }
    }

    @Test
    void eachEnvironmentHasItsOwnConnectionAndUndoDoesNotCarryOneToAnother() {
        try (WindowRobot robot = shop.open()) {
            robot.showEnvironmentHeaders();
            robot.paste("X-Till: 1\n# X-Off: 2");
            robot.click("#saveEnvironments");
            robot.await(
                    "the file",
                    () -> shop.read("sextant.yaml")
                            .contains("    headers:\n      X-Till: \"1\"\n    disabledHeaders:\n"));

            Bookshop.choose(robot, "live");
            robot.showEnvironmentHeaders();
            robot.shortcut(KeyCode.Z);
            Exchange live = shop.run(robot, "{ hours }");

            assertThat(live.target()).isEqualTo("POST /graphql?live");
            assertThat(live.header("X-Till")).isEmpty();
            Bookshop.choose(robot, "offline");
            robot.run("OK");
            assertThat(shop.server.exchanges()).hasSize(1);
        }
    }

    @Test
    void placeholdersCompleteShowTheirValueAndAreMarkedWhenUnknown() {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.paste("query ($n: Int) { books(first: $n) { title } }");
            robot.shortcut(KeyCode.DIGIT3);
            robot.write("{\"n\": \"{{pa");
            robot.awaitText("#completions", "20");
            robot.keys(KeyCode.ENTER);
            assertThat(robot.code("variables")).isEqualTo("{\"n\": \"{{pageSize}}\"}");
            assertThat(robot.text("#problemCount")).isEqualTo("No problems");
            robot.keys(KeyCode.LEFT);
            robot.shortcut(KeyCode.SHIFT, KeyCode.I);
            assertThat(Shop.lines(robot, "#hover")).containsExactly("pageSize = 20");
            robot.run("200");
            assertThat(Json.parseObject(shop.lastRequest().body())).containsEntry("variables", Map.of("n", 20));

            Bookshop.choose(robot, "live");
            assertThat(robot.styled("variables", "squiggle-error")).containsExactly("{{pageSize}}");
            robot.showEnvironmentHeaders();
            robot.paste("A: {{secret.gone}} {{env.SHELF}}\n# B: {{off}}");
            robot.awaitText("#problemCount", "2 problems");
            assertThat(robot.styled("headers", "squiggle-error")).containsExactly("{{secret.gone}}");
            robot.run("Failed");
            assertThat(shop.server.exchanges()).hasSize(1);
        }
    }

    @Test
    void theEndpointHasTheSameAids() {
        try (WindowRobot robot = shop.open()) {
            Bookshop.fill(robot, "#endpoint", shop.server.url() + "?n={{nope}}");
            TextField field = robot.read(() -> robot.lookup("#endpoint").query());
            assertThat(robot.read(() -> field.getTooltip().getText()))
                    .startsWith("The environment has no variable \"nope\".");

            robot.paste(shop.server.url() + "?n=");
            robot.write("{{p");
            robot.click("pageSize = 20");

            assertThat(robot.read(() -> field.getTooltip().getText())).isEqualTo("pageSize = 20");
            assertThat(shop.run(robot, "{ hours }").target()).isEqualTo("POST /graphql?n=20");
        }
    }

    @Test
    void productionIsColouredAndAsksBeforeAMutationButNotBeforeAQuery() {
        try (WindowRobot robot = shop.open()) {
            Callable<Object> colour =
                    () -> robot.lookup("#environment").queryAs(Region.class).getBackground();
            Object plain = robot.read(colour);
            Bookshop.choose(robot, "live");
            shop.run(robot, "{ hours }");
            robot.click("#operation");
            assertThat(robot.read(colour)).isNotEqualTo(plain);

            robot.paste("mutation In { login { id } }");
            robot.shortcut(KeyCode.ENTER);
            robot.awaitText(".dialog-pane", "Run a mutation on live?");
            robot.keys(KeyCode.ENTER);
            Bookshop.awaitNoDialog(robot);
            robot.awaitText("#resultStatus", "Stopped");
            assertThat(shop.server.exchanges()).hasSize(1);

            robot.shortcut(KeyCode.ENTER);
            robot.click("#confirm");
            robot.awaitText("#resultStatus", "200");
            assertThat(shop.lastRequest().body()).contains("mutation In");
        }
    }

    @Test
    void aCaptureLogsInWithoutAScriptAndGeneratedDataDoesNotReplaceIt() {
        try (WindowRobot robot = shop.open()) {
            robot.shortcut(KeyCode.E);
            addRow(robot, "#environmentCapturesAdd", "visit", "$.data.login[");
            robot.click("#confirm");
            assertThat(robot.text("#refusal")).contains("JSONPath");
            robot.keys(KeyCode.ESCAPE);
            Bookshop.awaitNoDialog(robot);
            robot.shortcut(KeyCode.E);
            addRow(robot, "#environmentCapturesAdd", "visit", "$.data.login.id");
            addRow(robot, "#environmentCapturesAdd", "secret.token", "$.data.login.token");
            robot.click("#confirm");
            Bookshop.awaitNoDialog(robot);
            robot.await("the file", () -> shop.read("sextant.yaml").contains("captures:"));

            shop.reply = "{\"data\":{\"login\":{\"id\":7,\"token\":\"t-from-the-server\"}}}";
            robot.showEnvironmentHeaders();
            robot.paste("Authorization: Bearer {{secret.token}}\nX-Visit: {{visit}}\nX-Till: 1");
            Exchange login = shop.run(robot, "mutation { login { id token } }");
            assertThat(login.header("Authorization") + login.header("X-Visit") + login.header("X-Till"))
                    .isEqualTo("1");
            assertThat(robot.text("#news")).startsWith("Captured {{visit}}, {{secret.token}}");
            robot.click("#environment");
            robot.click("#useEmbedded");
            robot.run("OK");
            Bookshop.choose(robot, "staging");
            Exchange next = shop.run(robot, "{ hours }");

            assertThat(next.header("Authorization")).isEqualTo("Bearer t-from-the-server");
            assertThat(next.header("X-Visit")).isEqualTo("7");
        }
    }

    private static void addRow(WindowRobot robot, String button, String name, String value) {
        robot.click(button);
        robot.paste(name);
        robot.keys(KeyCode.TAB);
        robot.paste(value);
    }

    @Test
    void aResultAndEachSideOfADiffNameTheEnvironmentThatTheyCameFrom() {
        try (WindowRobot robot = shop.open()) {
            shop.run(robot, "{ hours }");
            Bookshop.choose(robot, "live");
            assertThat(robot.text("#resultEnvironment")).isEqualTo("staging");
            assertThat(robot.read(
                            () -> robot.lookup("#resultEnvironment").query().getPseudoClassStates()))
                    .contains(PseudoClass.getPseudoClass("elsewhere"));

            shop.run(robot, "{ hours }");
            assertThat(robot.text("#resultEnvironment")).isEqualTo("live");
            robot.shortcut(KeyCode.DIGIT1);
            robot.shortcut(KeyCode.D);
            robot.awaitText("#comparedSides", "− staging   + live");
        }
    }
}
