package dev.sextant.app.desktop.project.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.project.environments.RequestSettingsText;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RequestSettingsFilesTest extends InBookshop {
    private static final String SETTINGS = "# Signed.\nbefore: sign.js # Ours.\nheaders: {X-Shelf: top, X-Old: null}\n";

    @BeforeEach
    void writeCompanions() {
        shop.write("books/all.request.yaml", SETTINGS);
        shop.write("books/all.variables.json", "{\"first\": 2}");
        shop.write("books/sign.js", "request.headers['X-Signed'] = 'yes';\n");
    }

    @Test
    void aFileIsDuplicatedWithItsVariablesAndSettingsAndAFolderWithAllInIt() {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#files", "books | all");
            robot.menu("Workspace", "duplicateFile");
            robot.awaitText("#titles", "all | all copy");
            assertThat(shop.read("books/all copy.graphql")).isEqualTo("query All { books { ...Cover } }\n");
            assertThat(shop.read("books/all copy.variables.json")).isEqualTo("{\"first\": 2}");
            assertThat(shop.read("books/all copy.request.yaml")).isEqualTo(SETTINGS);

            for (String copy : List.of("books copy", "books copy 2")) {
                robot.click("books");
                // The headless platform does not turn a right click into this event.
                robot.interact(() -> robot.stage()
                        .getScene()
                        .lookup("#files")
                        .fireEvent(new ContextMenuEvent(
                                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 200, 200, false, null)));
                robot.click("#item-duplicateFile");
                robot.awaitText("#files", copy + " | all");
                assertThat(shop.read(copy + "/all.request.yaml")).isEqualTo(SETTINGS);
                assertThat(shop.read(copy + "/sign.js")).isEqualTo(shop.read("books/sign.js"));
            }
        }
    }

    @Test
    void settingsMoveWithTheirScriptsStillFoundAndAreDeletedAndRestored() {
        String moved = SETTINGS.replace("sign.js", "../../books/sign.js");
        try (WindowRobot robot = shop.open()) {
            rename(robot, "all", "old/shelf/all");
            assertThat(shop.read("old/shelf/all.request.yaml")).isEqualTo(moved);
            assertThat(shop.folder.resolve("books/all.request.yaml")).doesNotExist();
            assertThat(robot.text("#titles")).isEqualTo("all");
            robot.run("200");
            assertThat(shop.lastRequest().header("X-Signed")).isEqualTo("yes");

            robot.shortcut(KeyCode.DIGIT8);
            robot.keys(KeyCode.DELETE);
            robot.awaitText("#news", "all is in the workspace’s trash");
            assertThat(shop.folder.resolve("old/shelf")).isEmptyDirectory();
            robot.menu("Workspace", "restoreFile");
            robot.awaitText("#files", "shelf | all");
            assertThat(shop.read("old/shelf/all.request.yaml")).isEqualTo(moved);
        }
    }

    @Test
    void theLoginAndTheScriptsFollowTheirFileAndItsFolder() {
        shop.write("auth/enter.graphql", "mutation Enter { login { token } }\n");
        shop.write("auth/stamp.js", "");
        shop.write("auth/_folder.yaml", "after: [stamp.js, ../books/sign.js]\n");
        shop.write("books/_folder.yaml", "after: ../auth/stamp.js\n");
        shop.replace(
                "sextant.yaml",
                "environments:",
                "defaults:\n  login: auth/enter.graphql # By itself.\n  headers: {X-Old: null}\nenvironments:");
        String before = shop.read("sextant.yaml");
        try (WindowRobot robot = shop.open()) {
            rename(robot, "enter", "auth/signIn");
            assertThat(shop.read("sextant.yaml")).isEqualTo(before.replace("auth/enter", "auth/signIn"));

            rename(robot, "auth", "shared/access");
            assertThat(shop.read("sextant.yaml")).isEqualTo(before.replace("auth/enter", "shared/access/signIn"));
            assertThat(shop.read("books/_folder.yaml")).isEqualTo("after: ../shared/access/stamp.js\n");
            assertThat(RequestSettingsText.read("", shop.read("shared/access/_folder.yaml"))
                            .tree()
                            .get("after")
                            .texts())
                    .containsExactly("stamp.js", "../../books/sign.js");
        }
    }

    @Test
    void unsavedSettingsFollowAMoveWithoutAConflict() {
        try (WindowRobot robot = shop.open()) {
            robot.menu("View", "ownHeaders");
            robot.paste("X-Shelf: bottom");
            rename(robot, "all", "fragments/all");
            robot.shortcut(KeyCode.S);

            robot.await(
                    "the save", () -> shop.read("fragments/all.request.yaml").contains("bottom"));
            assertThat(shop.read("fragments/all.request.yaml")).contains("before: ../books/sign.js # Ours.");
        }
    }

    private static void rename(WindowRobot robot, String row, String path) {
        robot.awaitText("#files", row);
        Node node = robot.read(() -> robot.from(robot.stage().getScene().lookup("#files"))
                .lookup(row)
                .query());
        robot.click(node);
        robot.menu("Workspace", "renameFile");
        Bookshop.fill(robot, "#fileName", path);
        robot.keys(KeyCode.ENTER);
        Bookshop.awaitNoDialog(robot);
    }
}
