package dev.sextant.app.desktop.schema.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sextant.app.desktop.WindowRobot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapPaneTest {
    @TempDir
    Path folder;

    @Test
    void typesAreExpandedCentredOnAndLookedUpByMouseAndByKeys() {
        try (WindowRobot robot = openMap()) {
            assertThat(robot.read(() -> shows(robot, "Person"))).isFalse();
            robot.click("#expand-Ship");
            robot.await("Ship's neighbours", () -> shows(robot, "Person"));
            robot.keys(KeyCode.SPACE);
            robot.await("them to go", () -> !shows(robot, "Person"));

            robot.click("#map-Port");
            robot.awaitText("#left", "Fields | 7 | Implements");
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#mapTitle", "Port");
            assertThat(robot.read(() -> shows(robot, "ShipConnection"))).isFalse();
            robot.click("#foldRelay");
            robot.await("the wrapper", () -> shows(robot, "ShipConnection"));

            robot.doubleClickOn("#map-ShipConnection");
            robot.awaitText("#mapTitle", "ShipConnection");
            robot.keys(KeyCode.BACK_SPACE);
            robot.awaitText("#mapTitle", "Port");
            robot.keys(KeyCode.ESCAPE);
            assertThat(robot.text("#mapTitle")).isEmpty();
            assertThat(robot.focused()).isEqualTo("operation");
        }
    }

    @Test
    void itPansAndZoomsAndExportsAllOfItselfWhateverIsInView() throws IOException {
        try (WindowRobot robot = openMap()) {
            Bounds start = boundsOf(robot, "#map-Query");
            Bounds map = boundsOf(robot, "#map");
            robot.drag(robot.read(() ->
                            robot.stage().getScene().getRoot().localToScreen(map.getMinX() + 20, map.getMinY() + 20)))
                    .dropBy(60, 30);
            assertThat(boundsOf(robot, "#map-Query").getMinX()).isCloseTo(start.getMinX() + 60, within(1.0));
            robot.shortcut(KeyCode.EQUALS);
            assertThat(boundsOf(robot, "#map-Query").getWidth()).isCloseTo(start.getWidth() * 1.25, within(1.0));

            for (String format : List.of("SVG", "PNG")) {
                robot.prompts.files.add(folder.resolve("map." + format));
                robot.click("#exportMap");
                robot.click(format + "…");
                robot.awaitText("#statusMessage", "map." + format);
            }
            assertThat(folder.resolve("map.SVG")).content().contains(">Query</text>", ">[search]</text>");
            double width = robot.read(() -> robot.stage()
                    .getScene()
                    .lookup(".map-drawing")
                    .getLayoutBounds()
                    .getWidth());
            assertThat((double) ImageIO.read(folder.resolve("map.PNG").toFile()).getWidth())
                    .isCloseTo(2 * width, within(4.0));

            robot.click("#mapFit");
            assertThat(boundsOf(robot, "#map-Query")).isEqualTo(start);
        }
    }

    @Test
    void anInterfaceIsExpandedToWhatImplementsIt() throws IOException {
        Path schema = Files.writeString(
                folder.resolve("nodes.graphql"),
                "interface Node { id: ID } type Buoy implements Node { id: ID } type Query { node: Node }");
        try (WindowRobot robot = WindowRobot.open(schema)) {
            robot.shortcut(KeyCode.SHIFT, KeyCode.M);

            robot.click("#expand-Node");

            robot.await("the implementer", () -> shows(robot, "Buoy"));
        }
    }

    private static WindowRobot openMap() {
        WindowRobot robot = WindowRobot.open("sample");
        robot.shortcut(KeyCode.SHIFT, KeyCode.M);
        robot.awaitText("#mapTitle", "Query");
        return robot;
    }

    private static boolean shows(WindowRobot robot, String type) {
        return robot.stage().getScene().lookup("#map-" + type) != null;
    }

    private static Bounds boundsOf(WindowRobot robot, String query) {
        robot.text(query);
        return robot.read(() -> {
            Node node = robot.stage().getScene().lookup(query);
            return node.localToScene(node.getLayoutBounds());
        });
    }
}
