package dev.sextant.app.desktop.project.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.run.LoadedApi;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FilesPaneTest extends InBookshop {
    @Test
    void filesAndFoldersAreCreatedRenamedDeletedAndRestored() {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#files", "books | all | fragments | cover");
            robot.shortcut(KeyCode.N);
            robot.awaitText("#fileName", "books/");
            insert(robot, "all");
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#fileNameRemark", "books/all.graphql exists already.");
            robot.paste("times/hours");
            robot.keys(KeyCode.ENTER);
            Bookshop.awaitNoDialog(robot);
            robot.awaitText("#titles", "hours");
            robot.paste("{ hours }");
            robot.shortcut(KeyCode.DIGIT3);
            robot.paste("{}");
            robot.shortcut(KeyCode.S);

            robot.shortcut(KeyCode.DIGIT8);
            robot.keys(KeyCode.F2);
            robot.awaitText("#fileName", "times/hours");
            insert(robot, "open");
            robot.keys(KeyCode.ENTER);
            Bookshop.awaitNoDialog(robot);
            assertThat(robot.text("#titles")).isEqualTo("all | open");
            assertThat(shop.read("times/open.graphql") + shop.read("times/open.variables.json"))
                    .isEqualTo("{ hours }{}");

            robot.keys(KeyCode.DELETE);
            robot.awaitText("#news", "open is in the workspace’s trash");
            assertThat(robot.text("#titles")).isEqualTo("all");
            assertThat(shop.folder.resolve("times")).isEmptyDirectory();
            robot.click("Undo");
            robot.awaitText("#files", "times | open");
            assertThat(shop.read("times/open.variables.json")).isEqualTo("{}");

            robot.click("#newFolder");
            Bookshop.fill(robot, "#fileName", "attic");
            robot.keys(KeyCode.ENTER);
            Bookshop.awaitNoDialog(robot);
            robot.awaitText("#files", "attic | books");
            robot.click("times");
            robot.menu("Workspace", "deleteFile");
            robot.click("#confirm");
            robot.awaitText("#news", "times is in");
            assertThat(shop.folder.resolve("times")).doesNotExist();
        }
    }

    @Test
    void aFileThatIsDraggedIntoAFolderTakesItsTabAndItsEditsAlong() throws ReflectiveOperationException {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#files", "cover");
            robot.paste("{ hours }");
            WindowRobot.forgetEarlierDrags();
            Node file = robot.read(() -> robot.from(robot.stage().getScene().lookup("#files"))
                    .lookup("all")
                    .query());
            robot.drag(file)
                    .moveBy(0, 8)
                    .moveBy(0, 8)
                    .moveTo("fragments")
                    .moveBy(2, 0)
                    .drop();
            robot.awaitText("#files", "fragments | all | cover");

            robot.shortcut(KeyCode.S);

            assertThat(shop.read("fragments/all.graphql")).isEqualTo("{ hours }");
            assertThat(shop.folder.resolve("books")).isEmptyDirectory();
        }
    }

    @Test
    void theSearchFindsNamesThenTextsAndGoesToThePlace() {
        try (WindowRobot robot = shop.open()) {
            robot.click("#filesSearch");
            robot.write("cover");
            robot.awaitText("#files", "fragments/cover | books/all | ");
            robot.paste("PAGES");
            robot.keys(KeyCode.ENTER);

            robot.awaitText("#titles", "cover");
            assertThat(robot.read(() -> robot.area("operation").getSelectedText()))
                    .isEqualTo("pages");
        }
    }

    @Test
    void eachFileWithProblemsIsMarkedAndSoIsItsFolder() {
        shop.write("books/odd.graphql", "{ nope gone }");
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#files", "books | 2 | all | odd | 2 | fragments | cover");

            robot.paste("{ books { ...Nope } }");
            robot.awaitText("#files", "books | 3 | all | 1 | odd | 2 | fragments | cover");

            shop.replace("schema.graphql", "pages: Int!", "");
            robot.awaitText("#files", "fragments | 1 | cover | 1");
        }
    }

    /** The robot's typing goes to the main window, and its keys to the dialog. */
    private static void insert(WindowRobot robot, String text) {
        robot.interact(() -> Views.copy(text));
        robot.shortcut(KeyCode.V);
    }

    @Test
    void outsideAWorkspaceThePaneOffersOneAndTheMenuRemembersIt() {
        try (WindowRobot robot = Bookshop.open(Optional.empty(), shop.home())) {
            robot.shortcut(KeyCode.DIGIT8);
            robot.prompts.files.add(shop.folder);
            robot.click("Open Folder…");
            robot.awaitText("#files", "cover");
            assertThat(robot.read(robot.stage()::getTitle)).isEqualTo("bookshop — Sextant");

            robot.menu("File", "closeWorkspace");
            robot.awaitText("#noFiles", "No workspace is open");
            assertThat(robot.text("#titles"))
                    .startsWith(LoadedApi.examples().get(0).name());
            robot.click("#source");
            robot.click(shop.folder.toString());
            robot.awaitText("#titles", "all");
        }
    }
}
