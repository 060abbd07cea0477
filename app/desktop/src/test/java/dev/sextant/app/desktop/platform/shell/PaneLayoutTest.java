package dev.sextant.app.desktop.platform.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.app.storage.UserSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaneLayoutTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"toggleLeftPane, left, B", "toggleBottomPane, below, J", "toggleResultPane, right, ALT B"})
    void aPaneIsHiddenByItsButtonAndComesBackAsLargeByItsKeys(String button, String pane, String keys) {
        try (WindowRobot robot = open()) {
            double before = sizeOf(robot, pane);
            double editor = sizeOf(robot, "operation");

            robot.click("#" + button);
            assertThat(shown(robot)).hasSize(3).doesNotContain(pane);
            assertThat(sizeOf(robot, "operation")).isGreaterThan(editor + 100);

            robot.shortcut(Stream.of(keys.split(" ")).map(KeyCode::valueOf).toArray(KeyCode[]::new));
            assertThat(sizeOf(robot, pane)).isCloseTo(before, within(2.0));
            assertThat(sizeOf(robot, "operation")).isCloseTo(editor, within(2.0));
        }
    }

    @Test
    void aHiddenPaneHandsTheFocusToTheEditorAndComesBackForWhatNeedsIt() {
        try (WindowRobot robot = open()) {
            robot.shortcut(KeyCode.DIGIT3);
            robot.shortcut(KeyCode.J);
            assertThat(robot.focused()).isEqualTo("operation");
            robot.shortcut(KeyCode.DIGIT3);
            assertThat(robot.focused()).isEqualTo("variables");

            robot.menu("View", "toggleResultPane");
            robot.run("OK");
            assertThat(shown(robot)).containsExactly("left", "operation", "below", "right");
        }
    }

    @Test
    void theResultFillsTheWindowUntilItIsRestoredOrTheEditorIsNeeded() {
        try (WindowRobot robot = open()) {
            robot.shortcut(KeyCode.J);
            double before = sizeOf(robot, "right");
            robot.click("#maximizeResult");
            robot.run("OK");
            robot.shortcut(KeyCode.SHIFT, KeyCode.K);
            robot.run("OK");
            assertThat(shown(robot)).containsExactly("right");

            robot.shortcut(KeyCode.SHIFT, KeyCode.R);
            assertThat(shown(robot)).containsExactly("left", "operation", "right");
            assertThat(sizeOf(robot, "right")).isCloseTo(before, within(2.0));
            assertThat(robot.focused()).isEqualTo("operation");

            robot.shortcut(KeyCode.SHIFT, KeyCode.R);
            assertThat(robot.focused()).isEqualTo("json");
            robot.shortcut(KeyCode.DIGIT2);
            assertThat(robot.focused()).isEqualTo("operation");
        }
    }

    @Test
    void hiddenPanesAndWordWrapComeBackBesideTheDividersOfAnEarlierRelease() throws IOException {
        UserSettings earlier = UserData.in(home).settings();
        earlier.put("dividers.columns", "0.300 0.700");
        earlier.save();
        try (WindowRobot robot = open()) {
            robot.keys(KeyCode.ALT, KeyCode.Z);
            robot.shortcut(KeyCode.B);
            robot.shortcut(KeyCode.J);
            robot.shortcut(KeyCode.SHIFT, KeyCode.R);
        }

        try (WindowRobot robot = open()) {
            assertThat(shown(robot)).containsExactly("operation", "right");
            assertThat(robot.read(() -> robot.area("operation").isWrapText())).isTrue();

            robot.shortcut(KeyCode.DIGIT1);
            assertThat(robot.focused()).isEqualTo("builder");
            assertThat(robot.read(
                            () -> ((SplitPane) robot.stage().getScene().lookup("#columns")).getDividerPositions()))
                    .containsExactly(new double[] {0.3, 0.7}, within(0.003));
        }
    }

    private WindowRobot open() {
        return WindowRobot.open(Optional.empty(), LoadedApi::open, home).awaitSchema();
    }

    private static List<String> shown(WindowRobot robot) {
        return robot.read(() -> Stream.of("left", "operation", "below", "right")
                .filter(id -> robot.stage().getScene().lookup("#" + id) != null)
                .toList());
    }

    private static double sizeOf(WindowRobot robot, String id) {
        Bounds bounds =
                robot.read(() -> robot.stage().getScene().lookup("#" + id).getLayoutBounds());
        return bounds.getWidth() + bounds.getHeight();
    }
}
