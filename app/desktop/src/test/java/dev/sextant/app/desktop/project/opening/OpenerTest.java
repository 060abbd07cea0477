package dev.sextant.app.desktop.project.opening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.run.LoadedApi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenerTest {
    @TempDir
    Path folder;

    @Test
    void aSchemaTakesThePlaceOfTheSampleAndItsExamples() throws IOException {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            robot.prompts.files.add(Library.writeTo(folder));
            robot.shortcut(KeyCode.SHIFT, KeyCode.O);
            robot.awaitText("#schemaState", "library.graphql");
            robot.prompts.files.add(Files.writeString(folder.resolve("late.graphql"), "{ hours }"));
            robot.shortcut(KeyCode.O);

            assertThat(robot.text("#titles")).isEqualTo("late");
        }
    }

    @Test
    void aMissingFileIsReported() {
        Path missing = folder.resolve("gone.graphql");
        try (WindowRobot robot = WindowRobot.open(missing)) {
            assertThat(robot.text("#banner")).startsWith(missing + " could not be opened");
        }
    }

    @Test
    void aFolderWithoutAManifestBringsItsSchemaAndItsFirstOperation() throws IOException {
        Library.writeTo(folder);
        Files.writeString(folder.resolve("first.graphql"), "{ hours }");
        try (WindowRobot robot = WindowRobot.open(folder)) {
            robot.awaitText("#titles", "first");
            robot.run("OK");

            assertThat(robot.text("#trust")).isEmpty();
            assertThat(robot.text("#files")).isEqualTo("first");
            assertThat(folder.resolve("sextant.yaml")).doesNotExist();
        }
    }
}
