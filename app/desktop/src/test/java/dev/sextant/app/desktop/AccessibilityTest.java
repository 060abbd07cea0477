package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.run.LoadedApi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class AccessibilityTest {
    @Test
    void everyControlOfEveryPaneHasANameForScreenReaders() {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            robot.run("OK");

            Map<String, String> names = new HashMap<>();

            for (int pane = 1; pane <= 9; pane++) {
                robot.shortcut(KeyCode.getKeyCode(Integer.toString(pane)));
                robot.interact(() -> shown(robot.stage().getScene().getRoot())
                        .filter(AccessibilityTest::takesInput)
                        .forEach(control -> names.put(control + " in " + control.getParent(), nameOf(control))));
            }

            assertThat(names).hasSizeGreaterThan(20);
            assertThat(names.keySet())
                    .filteredOn(control -> names.get(control).isEmpty())
                    .isEmpty();
        }
    }

    @Test
    void nothingIsPushedOutOfAWindowOf1024By700() {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            robot.shrink();
            robot.run("OK");

            assertThat(robot.drawn("#source")).isEqualTo("harbour");
            assertThat(robot.drawn("#environment")).isEqualTo("Embedded engine");
            assertThat(robot.drawn("#resultFigures")).matches("[\\d.]+ m?s · [\\d.]+ k?B");

            for (String id :
                    List.of("run", "builder", "operation", "variables", "json", "resultStatus", "problemCount")) {
                Node node = robot.read(() -> robot.stage().getScene().lookup("#" + id));
                Bounds bounds = robot.read(() -> node.localToScene(node.getLayoutBounds()));
                assertThat(new Rectangle2D(0, 0, 1024, 700)
                                .contains(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight()))
                        .as("%s at %s", id, bounds)
                        .isTrue();
                assertThat(Math.min(bounds.getWidth(), bounds.getHeight()))
                        .as(id)
                        .isGreaterThan(12);
            }
        }
    }

    private static boolean takesInput(Node node) {
        return node.isFocusTraversable()
                || node instanceof ButtonBase
                || node instanceof TextInputControl
                || node instanceof ComboBoxBase
                || node instanceof ChoiceBox;
    }

    /** A text field's own text is its value, so it needs to be named. A symbol alone is no name. */
    private static String nameOf(Node node) {
        String name = node.getAccessibleText() == null && node instanceof Labeled labeled
                ? labeled.getText()
                : node.getAccessibleText();
        return Objects.toString(name, "").replaceAll("\\P{L}", "");
    }

    private static Stream<Node> shown(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.stream().flatMap(AccessibilityTest::shown))
                : Stream.empty();
    }
}
