package dev.sextant.app.desktop.project.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.storage.database.HistoryStore;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class HistoryPaneTest extends InBookshop {
    @Test
    void runsAreListedSearchedPinnedAndDeleted() {
        try (WindowRobot robot = shop.open()) {
            robot.shortcut(KeyCode.DIGIT9);
            robot.awaitText("#runs", "Nothing has been run here yet");
            shop.run(robot, "query First { hours }");
            robot.awaitText("#runs", "First | 200");
            shop.reply = "{\"errors\":[{\"message\":\"Shut for stocktaking\"}]}";
            shop.run(robot, "{ books { title } hours }");
            robot.awaitText("#runs", "{ books hours } | Errors");
            assertThat(robot.text("#runs")).contains("· staging ·");

            robot.click("First");
            robot.click("#pinRun");
            robot.awaitText("#pinRun", "Unpin");
            assertThat(robot.text("#runs")).startsWith("First");
            Bookshop.fill(robot, "#historySearch", "stocktaking");
            robot.await("the search", () -> runs(robot) == 1);
            assertThat(robot.text("#runs")).startsWith("{ books hours }");
            robot.keys(KeyCode.ESCAPE);
            robot.await("all runs", () -> runs(robot) == 2);

            robot.menu("Workspace", "clearHistory");
            robot.click("#confirm");
            Bookshop.awaitNoDialog(robot);
            robot.await("the pinned run alone", () -> runs(robot) == 1);
            robot.click("First");
            robot.keys(KeyCode.DELETE);
            robot.awaitText("#runs", "Nothing has been run here yet");
        }
    }

    @Test
    void aRunComesBackWholeAfterARestartAndNothingIsSent() {
        shop.reply = "{\"data\":{\"books\":[{\"title\":9007199254740993}]}}";
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.showEnvironmentHeaders();
            robot.paste("X-Till: 4");
            robot.shortcut(KeyCode.DIGIT3);
            robot.paste("{\"n\": \"{{pageSize}}\"}");
            shop.run(robot, "query Some($n: Int) { books(first: $n) { ...Cover } }");
            robot.menu("Workspace", "revertEnvironments");
        }
        shop.replace("fragments/cover.graphql", "title", "pages");
        try (WindowRobot robot = shop.resume()) {
            robot.shortcut(KeyCode.DIGIT9);
            robot.awaitText("#runs", "Some");
            robot.keys(KeyCode.ENTER);

            robot.awaitText("#titles", "all | Some");
            assertThat(robot.code("operation")).endsWith("...Cover } }\n\nfragment Cover on Book { title }");
            assertThat(robot.code("variables")).isEqualTo("{\n  \"n\": \"{{pageSize}}\"\n}");
            assertThat(robot.text("#resultStatus")).isEqualTo("200");
            assertThat(robot.json()).contains("9007199254740993");
            robot.click("Use That Connection");
            robot.showEnvironmentHeaders();
            assertThat(robot.code("headers")).isEqualTo("X-Till: 4\n");
            assertThat(shop.server.exchanges()).hasSize(1);
        }
    }

    @Test
    void aResponsePastTheLimitIsNotKeptAndRestoringSaysSo() {
        shop.reply = "{\"data\":{\"hours\":\"" + "x".repeat(HistoryStore.MAX_RESPONSE_BYTES) + "\"}}";
        try (WindowRobot robot = shop.open()) {
            shop.run(robot, "query Large { hours }");
            robot.shortcut(KeyCode.DIGIT9);
            robot.awaitText("#runs", "Large");
            robot.click("#restoreRun");

            robot.awaitText("#news", "larger than 1 MB");
            assertThat(robot.text("#titles")).endsWith("Large");
        }
    }

    private static int runs(WindowRobot robot) {
        return robot.lookup("#runs").queryListView().getItems().size();
    }
}
