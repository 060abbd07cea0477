package dev.sextant.app.desktop.platform.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.Version;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
    @TempDir
    Path home;

    @Test
    void aboutShowsTheVersion() {
        try (WindowRobot robot = WindowRobot.open(Optional.empty(), LoadedApi::open, home)) {
            robot.menu("Help", "about");

            robot.awaitText(".about", "Sextant " + Version.number());
        }
    }

    @Test
    void anErrorOnAnyThreadIsLoggedAndShownCalmly() {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open, home).awaitSchema()) {
            robot.reporter().uncaughtException(Thread.currentThread(), new IllegalStateException("A planted fault."));
            robot.awaitText("#banner", "you can go on working. The cause: A planted fault.");

            robot.click("Show Log");

            assertThat(logText(robot)).contains("java.lang.IllegalStateException: A planted fault.", "at dev.sextant.");
            assertThat(home.resolve("sextant.log")).content().contains("A planted fault.");
        }
    }

    @Test
    void anEmptyLogSaysSoAndWhereItWouldBe() {
        try (WindowRobot robot = WindowRobot.open(Optional.empty(), LoadedApi::open, home)) {
            robot.menu("Help", "log");

            assertThat(logText(robot)).isEqualTo("Nothing has gone wrong so far.");
            assertThat(robot.text(".log")).isEqualTo(home.resolve("sextant.log").toString());
        }
    }

    private static String logText(WindowRobot robot) {
        robot.awaitText(".log", "sextant.log");
        return robot.read(() -> robot.lookup("#logText").queryAs(TextArea.class).getText());
    }
}
