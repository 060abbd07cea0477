package dev.sextant.app.desktop.project.opening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.storage.UserData;
import dev.sextant.app.storage.database.Database;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.app.storage.database.WindowStateStore;
import dev.sextant.peers.Peer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class RestoringTest extends InBookshop {
    @Test
    void tabsDraftsCaretsAndTheEnvironmentComeBackAfterAQuitThatAsksNothing() {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.paste("query Edited { hours }");
            robot.shortcut(KeyCode.T);
            robot.paste("query Draft { hours }");
            robot.interact(() -> robot.area("operation").moveTo(7));
            robot.shortcut(KeyCode.DIGIT3);
            robot.paste("{\"a\": 1}");
            Bookshop.choose(robot, "live");
            robot.showEnvironmentHeaders();
            robot.paste("X-Till: 4");
            robot.interact(
                    () -> robot.stage().fireEvent(new WindowEvent(robot.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
            robot.await("the window to close", () -> !robot.stage().isShowing());
            assertThat(robot.prompts.askedAbout).isEmpty();
        }
        try (WindowRobot robot = shop.resume()) {
            assertThat(robot.text("#titles")).isEqualTo("all | Draft");
            assertThat(robot.text("#caret")).isEqualTo("Ln 1, Col 8");
            assertThat(robot.code("variables")).isEqualTo("{\"a\": 1}");
            assertThat(robot.text("#environment")).startsWith("live");
            assertThat(robot.focused()).isEqualTo("operation");
            robot.showEnvironmentHeaders();
            assertThat(robot.code("headers")).isEqualTo("X-Till: 4\n");
            robot.click("all");
            assertThat(robot.code("operation")).isEqualTo("query Edited { hours }");
            assertThat(shop.read("books/all.graphql")).startsWith("query All");
            assertThat(shop.server.exchanges()).isEmpty();
        }
    }

    @Test
    void aFileThatChangedWhileTheWindowWasClosedIsAConflict() {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.paste("{ hours }");
        }
        shop.write("books/all.graphql", "{ theirs }");
        try (WindowRobot robot = shop.resume()) {
            robot.awaitText("#notice", "has changed on disk");
            assertThat(robot.code("operation")).isEqualTo("{ hours }");
        }
    }

    @Test
    void theEditsOfAFolderThatIsGoneAreRescued() throws IOException {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.paste("{ precious }");
        }
        Files.move(shop.folder, temporary.resolve("moved"));
        try (WindowRobot robot = shop.resume()) {
            robot.awaitText("#news", "is no longer there");
            robot.awaitText("#titles", "all");
        }
        assertThat(new WindowStateStore(new Database(shop.home().database()))
                        .claim("")
                        .orElseThrow()
                        .tabs())
                .extracting(WindowState.Tab::text)
                .containsOnlyOnce("{ precious }");
    }

    @Test
    void aServersLastSchemaIsThereWhenTheServerIsNot() {
        try (Peer server = Peer.graphqlJava();
                WindowRobot robot = Bookshop.open(Optional.of(server.url()), shop.home())) {
            assertThat(robot.text("#schemaState")).doesNotContain("fetched");
            robot.paste("{ teas { nmae } }");
        }
        try (WindowRobot robot = shop.resume()) {
            assertThat(robot.text("#schemaState")).contains("from 127.0.0.1:", "as fetched on");
            assertThat(robot.text("#problemCount")).isEqualTo("1 problem");
            assertThat(robot.text("#banner")).isEmpty();
        }
    }

    @Test
    void aDamagedDatabaseIsSetAsideAndTheWindowSaysWhere() throws IOException {
        Files.createDirectory(shop.homeFolder);
        Files.writeString(shop.home().database(), "Not a database, but long enough to have a header. ".repeat(99));
        try (WindowRobot robot = shop.resume()) {
            robot.awaitText("#news", "sextant.db.damaged-");
            assertThat(robot.text("#windowStateError")).isEmpty();
        }
        assertThat(shop.filesWith("Not a database")).singleElement().asString().startsWith("sextant.db.damaged-");
    }

    @Test
    void aDatabaseOfANewerSextantIsLeftAsItIsAndEditsComeAlongToTheNextFolder() throws Exception {
        Files.createDirectory(shop.homeFolder);
        try (java.sql.Connection newer = java.sql.DriverManager.getConnection(
                "jdbc:sqlite:" + shop.home().database())) {
            newer.createStatement().execute("PRAGMA user_version = 3");
        }
        byte[] before = Files.readAllBytes(shop.home().database());
        try (WindowRobot robot = shop.resume()) {
            robot.awaitText("#windowStateError", "was written by a newer Sextant");
            robot.shortcut(KeyCode.T);
            robot.paste("query Mine { a }");
            robot.prompts.files.add(shop.folder);
            robot.shortcut(KeyCode.ALT, KeyCode.O);

            robot.awaitText("#source", "bookshop");
            robot.awaitText("#titles", "Mine");
        }
        assertThat(shop.home().database()).hasBinaryContent(before);
    }

    @Test
    void whatTheWindowHasIsSavedAsAWorkspace() throws IOException {
        Path made = Files.createDirectory(temporary.resolve("made"));
        try (WindowRobot robot = Bookshop.open(Optional.of(Library.writeTo(made).toString()), shop.home())) {
            Bookshop.fill(robot, "#endpoint", shop.server.url());
            robot.showEnvironmentHeaders();
            robot.paste("Authorization: Bearer for-the-keychain");
            shop.run(robot, "query Hours { hours }");
            robot.prompts.files.addAll(List.of(shop.folder, made));
            robot.menu("File", "saveWorkspace");
            robot.awaitText("#failure", "is a workspace already");

            robot.menu("File", "saveWorkspace");
            robot.awaitText("#files", "Hours");

            assertThat(made.resolve("Hours.graphql")).hasContent("query Hours { hours }");
            assertThat(made.resolve("sextant.yaml")).hasContent("""
                    version: 1
                    environments:
                      default:
                        schema: library.graphql
                        endpoint: %s
                        headers:
                          Authorization: "Bearer {{secret.authorization}}"
                    """.formatted(shop.server.url()));
            assertThat(robot.text("#trust") + robot.text("#failure")).isEmpty();
            robot.shortcut(KeyCode.DIGIT9);
            robot.awaitText("#runs", "Hours");
        }
        try (WindowRobot robot = shop.resume()) {
            assertThat(robot.text("#titles")).isEqualTo("Hours");
            assertThat(shop.run(robot, "{ hours }").header("Authorization")).isEqualTo("Bearer for-the-keychain");
        }
    }

    @Test
    void aDraftThatHeldASecretSaysWhatWasWithheldAndRunsOnlyAsItWasTyped() {
        String typed = "{ hours @note(text: \"postgres tuning\") }";
        shop.replace(
                "sextant.yaml",
                "    variables:",
                "    auth: {type: basic, user: me, password: \"{{env.PW}}\"}\n    variables:");
        Supplier<WindowRobot> start = () -> {
            UserData home = UserData.in(shop.homeFolder, shop.keychain, Map.of("PW", "postgres"));
            home.settings().put("trusted." + shop.folder, "true");
            return Bookshop.open(Optional.of(shop.folder.toString()), home);
        };
        shop.write("books/all.graphql", "# About postgres.\n{ hours }");
        try (WindowRobot robot = start.get()) {
            robot.awaitText("#titles", "all");
            shop.run(robot, typed);
        }
        assertThat(shop.filesWith("postgres")).extracting(Path::toString).containsExactly("all.graphql");

        try (WindowRobot robot = start.get()) {
            robot.awaitText("#tabSecrets", "The value of env.PW was left out");
            assertThat(robot.text("#notice")).isEmpty();
            robot.run("Failed");
            robot.shortcut(KeyCode.S);
            robot.awaitText("#failure", "the value of env.PW is a secret");
            assertThat(shop.server.exchanges()).hasSize(1);
            assertThat(shop.read("books/all.graphql")).startsWith("# About");

            robot.click("Insert Current Value");
            Bookshop.awaitCode(robot, "operation", typed);
            robot.shortcut(KeyCode.S);
            robot.await("the save", () -> shop.read("books/all.graphql").equals(typed));
        }
    }

    @Test
    void anEditOfAnEnvironmentThatTheFileOvertookWhileTheWindowWasClosedIsNotSavedUntilTheUserChooses() {
        try (WindowRobot robot = shop.open()) {
            robot.showEnvironmentHeaders();
            robot.paste("X-Till: mine");
        }
        shop.replace("sextant.yaml", "    variables:", "    headers:\n      X-Till: theirs\n    variables:");
        try (WindowRobot robot = shop.resume()) {
            robot.awaitText("#collisions", "staging.headers.X-Till");
        }
        try (WindowRobot robot = shop.resume()) {
            robot.click("#saveEnvironments");
            robot.awaitText("#failure", "has changed on disk where you have edited it too");
            assertThat(shop.read("sextant.yaml")).contains("theirs");

            robot.click("Keep Mine");
            robot.click("#saveEnvironments");
            robot.await("the save", () -> shop.read("sextant.yaml").contains("X-Till: mine"));
        }
    }

    @Test
    void damagedTabsAreSetAsideAndTheWindowSaysWhere() throws SQLException {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.paste("{ whole }");
        }
        try (java.sql.Connection sql = java.sql.DriverManager.getConnection(
                "jdbc:sqlite:" + shop.home().database())) {
            sql.createStatement()
                    .execute("INSERT INTO desks SELECT 'other', place, NULL, 0, '{\"tabs\": [{ torn' FROM desks");
        }

        try (WindowRobot robot = shop.resume()) {
            robot.awaitText("#news", "damaged-tabs-");
            assertThat(robot.code("operation")).isEqualTo("{ whole }");
        }
        assertThat(shop.filesWith("{ torn")).singleElement().asString().startsWith("damaged-tabs-");
    }
}
