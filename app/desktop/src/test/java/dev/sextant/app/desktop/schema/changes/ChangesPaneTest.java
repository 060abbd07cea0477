package dev.sextant.app.desktop.schema.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.core.definition.Schemas;
import dev.sextant.mock.generated.GeneratedData;
import dev.sextant.mock.server.LocalServer;
import dev.sextant.mock.server.ServerOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangesPaneTest {
    private static final String OLD = "enum Size { S } type Tea { name: String  size: Size } type Query { tea: Tea }";
    private static final String NEW =
            "enum Size { S L } type Tea { size: Size  title: String } type Query { tea: Tea }";

    @TempDir
    Path folder;

    @Test
    void aFetchThatDiffersSaysSoAndLeadsToWhatItBreaks() throws IOException {
        AtomicReference<String> sdl = new AtomicReference<>(OLD);
        try (var server = LocalServer.start(
                        ServerOptions.onLoopback(0),
                        () -> GeneratedData.adapter(Schemas.fromSdl(sdl.get()).orThrow(), 0));
                WindowRobot robot = WindowRobot.open(server.url())) {
            robot.click("#operation");
            robot.paste("query Menu {\n  tea { size name }\n}");
            robot.shortcut(KeyCode.T);
            assertThat(robot.text("#changeCount")).isEmpty();

            sdl.set(NEW);
            robot.shortcut(KeyCode.I);
            robot.awaitText("#changeCount", "3 changes since the last fetch, 1 breaking");
            robot.click("#changeCount");
            robot.awaitText(
                    "#changes",
                    "breaking | Field Tea.name was removed. | Breaks Menu:2:14 | dangerous | Enum value Size.L was added.");
            assertThat(robot.text("#changesSummary")).isEqualTo("1 breaking · 1 dangerous · 1 safe");

            robot.click("Breaks Menu:2:14");
            assertThat(robot.focused()).isEqualTo("operation");
            assertThat(robot.text("#caret")).isEqualTo("Ln 2, Col 14");
            robot.click("Field Tea.name was removed.");
            robot.awaitText("#left", "SDL | Fields | 2");

            robot.shortcut(KeyCode.I);
            robot.await(
                    "the news to go",
                    () -> !robot.stage().getScene().lookup("#changeCount").isVisible());
        }
    }

    @Test
    void twoEnvironmentsOrAFileAreComparedWithTheWorkspacesFiles() throws IOException {
        Files.writeString(folder.resolve("old.graphqls"), OLD);
        Files.writeString(folder.resolve("new.graphqls"), NEW);
        Files.writeString(folder.resolve("a.graphql"), "{ tea { size } }");
        Files.writeString(folder.resolve("menu.graphql"), "{ tea { ...Named } }");
        Files.writeString(folder.resolve("parts.graphql"), "fragment Named on Tea {\r\n  name\r\n}");
        Files.writeString(
                folder.resolve("sextant.yaml"),
                "version: 1\nenvironments:\n  live: {schema: old.graphqls}\n  next: {schema: new.graphqls}\n");
        try (WindowRobot robot = WindowRobot.open(folder)) {
            robot.menu("Schema", "compareSchemas");
            robot.awaitText("#changes", "Choose two schemas above");

            robot.click("#changesFrom");
            robot.click("Environment: live");
            robot.awaitText("#changes", "The schemas are the same");
            robot.click("#changesTo");
            robot.click("Environment: next");
            robot.shrink();
            robot.click("Breaks menu.graphql, through parts.graphql:2:3");
            assertThat(robot.drawn(".change-impact")).isEqualTo("Breaks menu.graphql, through parts.graphql:2:3");
            robot.awaitText("#caret", "Ln 2, Col 3");
            assertThat(robot.code("operation")).startsWith("fragment Named");

            robot.click("#swapSides");
            robot.awaitText("#changes", "Enum value Size.L was removed.");
            robot.prompts.files.add(Files.writeString(folder.resolve("empty.json"), ""));
            robot.click("#changesTo");
            robot.click("A File…");
            robot.awaitText("#changes", "The schemas could not be compared");
        }
    }

    @Test
    void aFileIsFollowedIntoTheFragmentThatItImports() throws IOException {
        Files.writeString(folder.resolve("old.graphqls"), OLD);
        Files.writeString(folder.resolve("new.graphqls"), NEW);
        Files.writeString(folder.resolve("a.graphql"), "fragment Parts on Tea { size }");
        Files.writeString(folder.resolve("menu.graphql"), "#import './parts.graphql'\n{ tea { ...Parts } }");
        Files.writeString(folder.resolve("parts.graphql"), "fragment Parts on Tea { name }");
        Files.writeString(
                folder.resolve("sextant.yaml"),
                "version: 1\nenvironments:\n  live: {schema: old.graphqls}\n  next: {schema: new.graphqls}\n");
        try (WindowRobot robot = WindowRobot.open(folder)) {
            robot.menu("Schema", "compareSchemas");
            robot.click("#changesFrom");
            robot.click("Environment: live");
            robot.click("#changesTo");
            robot.click("Environment: next");

            robot.awaitText("#changes", "Breaks menu.graphql, through parts.graphql:1:25");
            robot.click("Breaks menu.graphql, through parts.graphql:1:25");
            robot.awaitText("#caret", "Ln 1, Col 25");
            assertThat(robot.code("operation")).isEqualTo("fragment Parts on Tea { name }");
        }
    }

    @Test
    void theSchemaInUseIsComparedWithAGitRevision() throws Exception {
        Path repository = Files.createDirectory(folder.resolve("repository")).toRealPath();
        Files.writeString(repository.resolve("tea.graphqls"), OLD);
        Files.writeString(repository.resolve("sextant.yaml"), "environments: {dev: {schema: tea.graphqls}}");
        for (String command : List.of(
                "init -q",
                "add .",
                "-c user.name=n -c user.email=n@example.com -c commit.gpgsign=false commit -qm first")) {
            assertThat(new ProcessBuilder(("git " + command).split(" "))
                            .directory(repository.toFile())
                            .start()
                            .waitFor())
                    .isZero();
        }
        Files.writeString(repository.resolve("tea.graphqls"), NEW);
        try (WindowRobot robot = WindowRobot.open(repository)) {
            robot.click("Trust This Folder");
            robot.await("the trust", () -> !robot.lookup("#trust").query().isVisible());
            robot.menu("Schema", "compareSchemas");
            robot.click("#changesFrom");
            robot.click("A Git Revision…");
            robot.awaitText("#gitRevision", "HEAD:./tea.graphqls");
            robot.click("#confirm");

            robot.awaitText("#changes", "Field Tea.name was removed.");
        }
    }
}
