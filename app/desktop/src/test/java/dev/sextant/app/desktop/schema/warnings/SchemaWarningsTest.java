package dev.sextant.app.desktop.schema.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.paint.Paint;
import org.junit.jupiter.api.Test;

class SchemaWarningsTest extends AtTheWindow {
    @Override
    protected Path writeSchemaTo(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("twice.graphql"), "type Query { a: Int, a: Int, old: Int @deprecated }");
    }

    @Test
    void theSchemasWarningsAreNamedAsSuchAndWarningsAreNotInTheColourOfErrors() {
        robot.paste("{ nothing }");
        Paint error = colourOf("#show-problems");
        robot.paste("{ old }");
        robot.click("#warningCount");

        assertThat(robot.text("#below"))
                .startsWith("Variables | Headers | Problems | 1 | Schema Warnings | 1")
                .contains("These are about the schema itself.");
        assertThat(colourOf("#show-problems"))
                .isEqualTo(colourOf("#show-warnings"))
                .isNotEqualTo(error);
        robot.shrink();
        assertThat(robot.drawn("#show-warnings")).isEqualTo("Schema");
        assertThat(rightEdgeOf("#show-warnings")).isLessThanOrEqualTo(rightEdgeOf("#below"));
    }

    private Paint colourOf(String title) {
        return robot.read(() -> ((Label) robot.stage().getScene().lookup(title + " .badge")).getTextFill());
    }

    private double rightEdgeOf(String query) {
        return robot.read(() -> {
            Node node = robot.stage().getScene().lookup(query);
            return node.localToScene(node.getLayoutBounds()).getMaxX();
        });
    }
}
