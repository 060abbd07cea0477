package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabArrangingTest extends AtTheWindow {
    @TempDir
    Path folder;

    @Test
    void aTabIsDraggedOrMovedByKeyAndKeepsItsUndoAndItsResult() throws ReflectiveOperationException {
        open("A", "B", "C");
        robot.run("OK");
        WindowRobot.forgetEarlierDrags();

        Point2D first = robot.point(title("A")).query();
        robot.drag(title("C")).dropTo(first);
        assertThat(robot.text("#titles")).isEqualTo("C | A | B");
        robot.keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.PAGE_DOWN);
        assertThat(robot.text("#titles")).isEqualTo("A | C | B");
        robot.keys(KeyCode.CONTROL, KeyCode.TAB);
        robot.keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.PAGE_UP);
        assertThat(robot.text("#titles")).isEqualTo("A | B | C");

        robot.click("C");
        assertThat(robot.json()).contains("\"hours\"");
        robot.shortcut(KeyCode.Z);
        assertThat(robot.code("operation")).isEmpty();
    }

    @Test
    void aDuplicateStandsBesideItsTabWithTheSameTextsAndNoFile() throws IOException {
        Path file = openFile("a", "{ hours }");
        robot.click("#variables");
        robot.paste("{}");
        robot.shortcut(KeyCode.T);

        // The headless platform does not turn a right click into this event.
        Node title = title("a");
        robot.interact(() -> title.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 400, 120, false, null)));
        robot.click("#item-duplicateTab");

        assertThat(robot.text("#titles")).isEqualTo("a | a copy | Untitled");
        assertThat(List.of(robot.code("operation"), robot.code("variables"))).containsExactly("{ hours }", "{}");
        robot.paste("{ other }");
        robot.shortcut(KeyCode.S);
        assertThat(file).hasContent("{ hours }");
    }

    @Test
    void closingAGroupAsksAboutEachEditAndCancelKeepsTheRest() {
        open("A", "B", "C", "D", "E");
        robot.click("A");
        robot.prompts.answers.addAll(List.of(Prompts.Unsaved.DISCARD, Prompts.Unsaved.SAVE, Prompts.Unsaved.CANCEL));
        robot.prompts.files.add(folder.resolve("c.graphql"));

        robot.menu("File", "closeOtherTabs");

        assertThat(robot.prompts.askedAbout).containsExactly("B", "C", "D");
        assertThat(robot.text("#titles")).isEqualTo("A | D | E");
        assertThat(folder.resolve("c.graphql")).hasContent("query C { hours }");
    }

    @Test
    void aSaveThatIsGivenUpClosesNothing() {
        open("A", "B");
        robot.prompts.answers.add(Prompts.Unsaved.SAVE);

        robot.shortcut(KeyCode.SHIFT, KeyCode.W);

        assertThat(robot.text("#titles")).isEqualTo("A | B");
    }

    @Test
    void savedTabsAndThoseToTheRightCloseAndComeBackInTheirPlaces() throws IOException {
        openFile("a", "{ hours }");
        robot.shortcut(KeyCode.T);
        open("B", "C");
        openFile("d", "{ hours }");

        robot.menu("File", "closeSavedTabs");
        assertThat(robot.text("#titles")).isEqualTo("B | C");
        robot.click("B");
        robot.prompts.answers.add(Prompts.Unsaved.DISCARD);
        robot.menu("File", "closeTabsToRight");
        assertThat(robot.text("#titles")).isEqualTo("B");

        robot.shortcut(KeyCode.SHIFT, KeyCode.T);
        assertThat(robot.code("operation")).isEqualTo("query C { hours }");
        robot.shortcut(KeyCode.SHIFT, KeyCode.T);
        robot.menu("File", "reopenTab");
        assertThat(robot.text("#titles")).isEqualTo("a | B | C | d");
    }

    @Test
    void aReopenedTabHasWhatItsFileHoldsNowAndNoFileOpensTwice() throws IOException {
        Path file = openFile("a", "{ hours }");
        robot.menu("File", "closeAllTabs");
        Files.writeString(file, "{ books { title } }");

        robot.shortcut(KeyCode.SHIFT, KeyCode.T);
        assertThat(robot.code("operation")).isEqualTo("{ books { title } }");

        robot.shortcut(KeyCode.W);
        openFile("a", "{ hours }");
        robot.shortcut(KeyCode.SHIFT, KeyCode.T);
        assertThat(robot.text("#titles")).isEqualTo("a");
    }

    @Test
    void filesOfOneNameShowAsManyFoldersAsTellThemApartWhileBothAreOpen() throws IOException {
        for (String path : List.of("web/orders/list", "web/users/list", "app/users/list")) {
            Path file = folder.resolve(path + ".graphql");
            Files.createDirectories(file.getParent());
            robot.prompts.files.add(Files.writeString(file, "{ hours } # " + path));
            robot.shortcut(KeyCode.O);
            robot.await(path, () -> robot.code("operation").endsWith(path));
        }
        assertThat(robot.text("#titles")).isEqualTo("orders/list | web/users/list | app/users/list");

        robot.shortcut(KeyCode.W);
        assertThat(robot.text("#titles")).isEqualTo("orders/list | users/list");

        robot.click("users/list");
        robot.prompts.files.add(folder.resolve("web/list.graphql"));
        robot.shortcut(KeyCode.SHIFT, KeyCode.S);
        robot.awaitText("#titles", "orders/list | web/list");

        robot.shortcut(KeyCode.W);
        assertThat(robot.text("#titles")).isEqualTo("list");
    }

    /** The first goes into the current tab. */
    private void open(String... names) {
        for (int i = 0; i < names.length; i++) {
            if (i > 0) {
                robot.shortcut(KeyCode.T);
            }
            robot.paste("query " + names[i] + " { hours }");
        }
    }

    private Path openFile(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".graphql"), text);
        robot.prompts.files.add(file);
        robot.shortcut(KeyCode.O);
        robot.awaitText("#titles", name);
        return file;
    }

    private Node title(String name) {
        return robot.read(() -> robot.lookup(".operation-tab")
                .match((ToggleButton title) -> title.getText().equals(name))
                .query());
    }
}
