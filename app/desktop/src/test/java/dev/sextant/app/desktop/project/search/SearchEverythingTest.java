package dev.sextant.app.desktop.project.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Shop;
import dev.sextant.app.desktop.WindowRobot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchEverythingTest {
    private WindowRobot robot;
    private Path folder;

    @BeforeEach
    void open(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Shop.writeTo(folder);
        Files.writeString(folder.resolve("a.graphql"), "{hours}");
        Files.writeString(folder.resolve("opening.graphql"), "query Opening { hours }");
        robot = WindowRobot.open(folder);
    }

    @AfterEach
    void close() {
        robot.close();
    }

    @Test
    void aMisspeltCommandRunsAndTheFocusGoesBack() {
        search("formt");
        assertThat(robot.text("#hits")).startsWith("Format | ");
        robot.keys(KeyCode.ENTER);

        assertThat(robot.code("operation")).isEqualTo("{\n  hours\n}\n");
        assertThat(robot.focused()).isEqualTo("operation");
        assertThat(robot.text("#searchResults")).isEmpty();
    }

    @Test
    void aFieldOpensItsPageOrIsAdded() {
        search("Tea.name");
        robot.keys(KeyCode.ENTER);
        assertThat(Shop.lines(robot, "#docs")).startsWith("Tea.name: String!");

        search("Tea.name");
        robot.keys(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(robot.code("operation")).isEqualTo("{hours teas { name }}");
    }

    @Test
    void tabsAndTheFilesOfTheFolderAreFoundWithTheMouse() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("new")).resolve("later.graphql"), "query Later { hours }");
        robot.awaitText("#files", "later");
        robot.click("#searchEverything");
        robot.write("later");
        robot.click(Path.of("new", "later.graphql").toString());
        robot.await("the file to open", () -> robot.area("operation").getText().startsWith("query Later"));

        robot.click("opening");
        robot.click("a");
        search("opening");
        assertThat(robot.text("#hits"))
                .startsWith("opening.graphql | Open tab")
                .doesNotContain("opening.graphql | File");
        robot.keys(KeyCode.ENTER);
        assertThat(robot.code("operation")).isEqualTo("query Opening { hours }");
    }

    @Test
    void escapeGivesUp() {
        search("qqqq");
        assertThat(robot.text("#searchResults")).isEqualTo("No results for \"qqqq\"");
        robot.keys(KeyCode.ESCAPE);

        assertThat(robot.text("#searchResults")).isEmpty();
        assertThat(robot.focused()).isEqualTo("operation");
    }

    private void search(String query) {
        robot.shortcut(KeyCode.K);
        robot.write(query);
    }
}
