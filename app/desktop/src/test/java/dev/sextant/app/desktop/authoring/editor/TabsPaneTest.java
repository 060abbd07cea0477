package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.desktop.platform.toolkit.DialogPrompts;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.run.LoadedApi;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabsPaneTest {
    @TempDir
    Path folder;

    @Test
    void eachTabHasItsOwnTextUndoVariablesAndResult() throws IOException {
        try (WindowRobot robot = WindowRobot.open(Library.writeTo(folder))) {
            robot.paste("query Hours { hours }");
            robot.run("OK");
            robot.click("#newTab");
            robot.paste("query Books { books { title } }");
            robot.click("#variables");
            robot.paste("{}");
            assertThat(robot.text("#titles")).isEqualTo("Hours | Books");
            assertThat(robot.json()).isEmpty();

            robot.click("Hours");

            assertThat(robot.json()).contains("\"hours\"");
            assertThat(robot.code("variables")).isEmpty();
            robot.shortcut(KeyCode.Z);
            assertThat(robot.code("operation")).isEmpty();
            robot.keys(KeyCode.CONTROL, KeyCode.TAB);
            assertThat(robot.code("operation")).isEqualTo("query Books { books { title } }");
        }
    }

    @Test
    void tabsThatAreOutOfSightAreOfferedInAList() {
        try (WindowRobot robot = WindowRobot.open("sample")) {
            robot.interact(() -> robot.stage().setWidth(1024));
            robot.click("#allTabs");
            robot.keys(KeyCode.UP);
            robot.keys(KeyCode.ENTER);
            assertThat(robot.code("operation")).contains("subscription Tide");

            for (int i = 0; i < 4; i++) {
                robot.shortcut(KeyCode.W);
            }
            robot.await(
                    "the list to go",
                    () -> !robot.stage().getScene().lookup("#allTabs").isVisible());
        }
    }

    @Test
    void aFileIsOpenedEditedAndSavedInItsOwnEncoding() throws IOException {
        Path file =
                Files.writeString(folder.resolve("late.graphql"), "\uFEFF{\r\n  hours\r\n}", StandardCharsets.UTF_16LE);
        try (WindowRobot robot = WindowRobot.open(Library.writeTo(folder))) {
            robot.prompts.files.add(file);
            robot.menu("File", "openOperation");
            robot.awaitText("#titles", "late");

            robot.write("# new");
            robot.keys(KeyCode.ENTER);
            robot.shortcut(KeyCode.S);
            robot.shortcut(KeyCode.W);

            assertThat(robot.text("#titles")).isEqualTo("Untitled");
            assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFF# new\r\n{\r\n  hours\r\n}");
        }
    }

    @Test
    void closingTheWindowAsksAboutEditsIfTheyCannotBeKept() throws IOException {
        Path noHome = Files.createFile(folder.resolve("a file"));
        try (WindowRobot robot = WindowRobot.open(
                        Optional.of(Library.writeTo(folder).toString()), LoadedApi::open, noHome)
                .awaitSchema()) {
            robot.awaitText("#windowStateError", "Tabs and history are not being stored");
            robot.paste("query Hours { hours }");
            robot.prompts.answers.addAll(List.of(Prompts.Unsaved.CANCEL, Prompts.Unsaved.SAVE));
            robot.prompts.files.add(folder.resolve("hours.graphql"));
            Runnable close =
                    () -> robot.stage().fireEvent(new WindowEvent(robot.stage(), WindowEvent.WINDOW_CLOSE_REQUEST));

            robot.interact(close);
            robot.await("the question", () -> robot.prompts.askedAbout.size() == 1);
            assertThat(robot.read(robot.stage()::isShowing)).isTrue();
            robot.interact(close);

            robot.await("the window to close", () -> !robot.stage().isShowing());
            assertThat(folder.resolve("hours.graphql")).hasContent("query Hours { hours }");
        }
    }

    @Test
    void theQuestionAboutEditsIsADialogThatEscapeCancels() throws Exception {
        try (WindowRobot robot = WindowRobot.open(Library.writeTo(folder))) {
            for (Prompts.Unsaved expected : List.of(Prompts.Unsaved.DISCARD, Prompts.Unsaved.CANCEL)) {
                FutureTask<Prompts.Unsaved> answer =
                        new FutureTask<>(() -> new DialogPrompts(robot.stage(), address -> {}).aboutUnsaved("Hours"));
                Platform.runLater(answer);
                robot.awaitText(".dialog-pane", "Save the edits to Hours?");

                if (expected == Prompts.Unsaved.DISCARD) {
                    robot.click("Don't Save");
                } else {
                    robot.keys(KeyCode.ESCAPE);
                }

                robot.await("the answer", answer::isDone);
                assertThat(answer.get()).isEqualTo(expected);
            }
        }
    }
}
