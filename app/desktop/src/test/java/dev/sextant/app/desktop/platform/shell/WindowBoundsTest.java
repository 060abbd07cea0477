package dev.sextant.app.desktop.platform.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.app.storage.UserSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.SplitPane;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowBoundsTest {
    private static final List<Rectangle2D> SCREENS =
            List.of(new Rectangle2D(0, 0, 1000, 700), new Rectangle2D(1000, 0, 2000, 1000));

    @Test
    void sizeDividersAndThemeComeBack(@TempDir Path home) {
        double dragged;
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open, home).awaitSchema()) {
            robot.interact(() -> {
                robot.stage().setWidth(1200);
                robot.stage().setHeight(750);
            });
            robot.menu("View", "darkTheme");
            robot.drag(robot.read(() -> columns(robot).lookup("#columns > .split-pane-divider")))
                    .dropBy(90, 0);
            dragged = robot.read(() -> columns(robot).getDividerPositions()[0]);
        }

        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open, home).awaitSchema()) {
            assertThat(robot.read(() ->
                            List.of(robot.stage().getWidth(), robot.stage().getHeight())))
                    .containsExactly(1200.0, 750.0);
            assertThat(dragged).isGreaterThan(0.3);
            assertThat(robot.read(() -> columns(robot).getDividerPositions()[0]))
                    .isBetween(dragged - 0.003, dragged + 0.003);
            assertThat(robot.read(() -> robot.area("operation")
                            .getBackground()
                            .getFills()
                            .get(0)
                            .getFill()))
                    .isEqualTo(Color.web("#0d1117"));
        }
    }

    @Test
    void aDividerThatShiftedWithoutADragReturnsAtTheNextResizeAlsoAfterAClickInAPane() {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            double before = robot.read(() -> columns(robot).getDividerPositions()[1]);
            robot.click("#operation");
            robot.interact(() -> columns(robot).setDividerPosition(1, before + 0.08));

            robot.shrink();

            robot.await(
                    "the divider's return", () -> Math.abs(columns(robot).getDividerPositions()[1] - before) < 0.003);
        }
    }

    @Test
    void aWindowStaysOnItsScreenOrIsBroughtOntoTheFirst() {
        assertThat(WindowBounds.onScreen(new Rectangle2D(1100, 50, 1400, 900), SCREENS))
                .isEqualTo(new Rectangle2D(1100, 50, 1400, 900));
        assertThat(WindowBounds.onScreen(new Rectangle2D(5000, 300, 900, 900), SCREENS))
                .isEqualTo(new Rectangle2D(100, 0, 900, 700));
    }

    @Test
    void theFirstWindowFillsASmallScreenUntilTheUserDecidesOtherwise(@TempDir Path home) {
        UserSettings settings = UserData.in(home).settings();
        assertThat(WindowBounds.startsMaximized(settings, SCREENS.get(0))).isTrue();
        assertThat(WindowBounds.startsMaximized(settings, SCREENS.get(1))).isFalse();

        settings.put("window.maximized", "false");

        assertThat(WindowBounds.startsMaximized(settings, SCREENS.get(0))).isFalse();
    }

    private static SplitPane columns(WindowRobot robot) {
        return (SplitPane) robot.stage().getScene().lookup("#columns");
    }
}
