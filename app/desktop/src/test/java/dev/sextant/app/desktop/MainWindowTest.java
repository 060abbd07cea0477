package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainWindowTest {
    @Test
    void theSampleOpensReadyToRun() {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            assertThat(robot.read(robot.stage()::getTitle)).isEqualTo(new SchemaSource.Sample().name() + " — Sextant");
            assertThat(robot.focused()).isEqualTo("operation");
            assertThat(robot.code("operation"))
                    .isEqualTo(LoadedApi.examples().get(0).text());
            assertThat(robot.text("#problemCount")).isEqualTo("No problems");

            robot.click("#run");

            robot.awaitText("#resultStatus", "OK");
            assertThat(robot.json()).startsWith("{\n  \"data\": {\n");
            assertThat(robot.text("#resultFigures")).matches("[\\d.]+ m?s · [\\d.]+ k?B");
        }
    }

    @Test
    void theWindowWorksWhileTheSchemaLoadsAndTheLoadCanBeCancelled() {
        CountDownLatch interrupted = new CountDownLatch(1);
        Function<SchemaSource, LoadedApi> endless = target -> {
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                interrupted.countDown();
            }
            throw new IllegalStateException("A cancelled load must not be reported.");
        };
        try (WindowRobot robot = WindowRobot.open(Optional.empty(), endless)) {
            robot.awaitText("#progress", "Loading");
            robot.shortcut(KeyCode.T);
            robot.write("{ a }");
            assertThat(robot.code("operation")).isEqualTo("{ a }");

            robot.click("#cancel");

            robot.await("the load to end", () -> interrupted.getCount() == 0);
            assertThat(robot.text("#schemaState")).isEqualTo("No schema");
            assertThat(robot.text("#noSchema")).contains("Open Schema File…");
            assertThat(robot.text("#banner")).isEmpty();
        }
    }

    @Test
    void aRunThatIsAskedForTooEarlyWaitsForTheSchema() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        try (WindowRobot robot = WindowRobot.open(
                Optional.empty(),
                target -> gate.thenApply(open -> LoadedApi.open(target)).join())) {
            robot.awaitText("#titles", LoadedApi.examples().get(0).name());
            robot.run("Running");

            gate.complete(null);

            robot.awaitText("#resultStatus", "OK");
        }
    }

    @Test
    void theThemeSwitchesFromTheMenu(@TempDir Path folder) throws IOException {
        try (WindowRobot robot = WindowRobot.open(Library.writeTo(folder))) {
            Callable<Paint> background = () ->
                    robot.area("operation").getBackground().getFills().get(0).getFill();
            assertThat(robot.read(background)).isEqualTo(Color.WHITE);

            robot.menu("View", "darkTheme");

            assertThat(robot.read(background)).isEqualTo(Color.web("#0d1117"));
        }
    }

    @Test
    void helpListsTheKeys(@TempDir Path folder) throws IOException {
        try (WindowRobot robot = WindowRobot.open(Library.writeTo(folder))) {
            robot.keys(KeyCode.F1);

            robot.awaitText(
                    ".keys",
                    "Run | "
                            + KeyCombination.valueOf("Shortcut+Enter")
                                    .getDisplayText()
                                    .replace("↵", "Enter"));
        }
    }
}
