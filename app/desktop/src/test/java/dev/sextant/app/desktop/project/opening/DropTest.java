package dev.sextant.app.desktop.project.opening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.run.LoadedApi;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropTest {
    @BeforeEach
    void forgetEarlierDrags() throws ReflectiveOperationException {
        WindowRobot.forgetEarlierDrags();
    }

    @Test
    void aSchemaFileThatIsDroppedOnTheWindowOpens(@TempDir Path folder) throws IOException {
        List<File> dragged = List.of(Library.writeTo(folder).toFile());
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            // A headless platform has no file manager, so the drag starts at a label.
            Node origin = robot.read(() -> robot.lookup("#caret").query());
            robot.interact(() -> origin.setOnDragDetected(
                    event -> origin.startDragAndDrop(TransferMode.COPY).setContent(Map.of(DataFormat.FILES, dragged))));

            robot.drag(origin)
                    .moveBy(-20, 0)
                    .moveBy(-20, 0)
                    .moveTo("#operation")
                    .moveBy(5, 5)
                    .drop();

            robot.awaitText("#schemaState", "from library.graphql");
            assertThat(robot.read(robot.stage()::getTitle)).isEqualTo("library.graphql — Sextant");
        }
    }
}
