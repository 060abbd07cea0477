package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

/** The steps of someone who has read only the README, where one feature hands over to the next. */
class FirstHourTest extends InBookshop {
    @Test
    void aWayToAListRunsAtOnceAndItsTabAndFileGoByItsField() throws IOException {
        Path folder = Files.createDirectory(temporary.resolve("mine"));
        try (WindowRobot robot = WindowRobot.open(shop.folder.resolve("schema.graphql"))) {
            robot.shortcut(KeyCode.SHIFT, KeyCode.F);
            robot.paste("Query.books");
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#titles", "books");

            robot.run("OK");
            assertThat(robot.json()).contains("\"title\": ");

            robot.prompts.files.add(folder);
            robot.menu("File", "saveWorkspace");
            Conditions.await("the workspace", () -> Files.exists(folder.resolve("sextant.yaml")));
            assertThat(folder.resolve("books.graphql")).hasContent("query {\n  books {\n    title\n  }\n}\n");
        }
    }

    @Test
    void aServerThatWantsATokenLeadsToItsFieldAndThenToAnotherTry() throws IOException {
        try (ScriptedServer server = ScriptedServer.playing(exchange -> exchange.reply(401, "Who are you?"));
                WindowRobot robot = WindowRobot.open(server.url())) {
            robot.click("Authentication…");
            robot.click("#setting-auth-type");
            robot.click("Bearer token");
            assertThat(heightOf(robot, "#setting-auth-type")).isEqualTo(heightOf(robot, "#setting-auth-token"));
            Bookshop.fill(robot, "#setting-auth-token", "open-sesame");
            robot.keys(KeyCode.ESCAPE);
            Bookshop.awaitNoDialog(robot);

            robot.click("Try Again");

            Conditions.await("the second request", () -> server.exchanges().size() == 2);
            assertThat(server.exchanges().get(1).header("Authorization")).isEqualTo("Bearer open-sesame");
        }
    }

    @Test
    void aSecretThatIsNotSetLeadsToWhereItIsEntered() {
        try (WindowRobot robot = shop.open()) {
            robot.shortcut(KeyCode.DIGIT4);
            robot.paste("Authorization: Bearer {{secret.token}}");
            robot.run("Failed");

            robot.click("Edit Environments…");

            robot.awaitText("#form", "token");
        }
    }

    @Test
    void aChoiceIsStoredWhileTheWindowIsStillOpen() {
        try (WindowRobot robot = WindowRobot.open(Optional.empty(), LoadedApi::open, shop.homeFolder)
                .awaitSchema()) {
            robot.menu("View", "darkTheme");

            Conditions.await(
                    "the setting",
                    () -> UserData.in(shop.homeFolder).settings().get("theme").isPresent());
            assertThat(UserData.in(shop.homeFolder).settings().get("theme")).contains("dark");
        }
    }

    @Test
    void aCommandThatWasFoundRunsWithinTheKeyPressSoThatTheWindowIsDrawnBehindItsChooser() {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            robot.shortcut(KeyCode.K);
            robot.paste("Open Schema File");
            robot.prompts.files.add(shop.folder.resolve("schema.graphql"));

            boolean asked = robot.read(() -> {
                robot.stage()
                        .getScene()
                        .getFocusOwner()
                        .fireEvent(
                                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
                return robot.prompts.files.isEmpty();
            });

            assertThat(asked).isTrue();
        }
    }

    private static double heightOf(WindowRobot robot, String query) {
        robot.text(query);
        return robot.read(
                () -> robot.lookup(query).<Node>query().getLayoutBounds().getHeight());
    }
}
