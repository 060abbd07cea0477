package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.WindowRobot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tests in a window on a small schema. In their texts, {@code |} marks the caret. */
public abstract class AtTheEditor {
    private static final String SDL = """
            type Query {
              "Boils **water**."
              kettle: String
              kettles: Int @deprecated(reason: "Count them yourself.")
              tea(id: ID!): Tea
              teas(kind: Kind, order: Order): [Tea!]!
            }
            type Tea { name: String!, origin: String, blend: Tea }
            input Order { kind: Kind!, cups: Int! }
            enum Kind { GREEN BLACK }
            """;

    protected WindowRobot robot;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        robot = WindowRobot.open(Files.writeString(folder.resolve("teas.graphql"), SDL));
    }

    @AfterEach
    void close() {
        robot.close();
    }

    protected void given(String marked) {
        given("operation", marked);
    }

    protected void given(String editor, String marked) {
        robot.interact(() -> {
            CodeArea area = robot.area(editor);
            area.replaceText(marked.replace("|", ""));
            area.moveTo(Math.max(0, marked.indexOf('|')));
            area.getUndoManager().preventMerge();
            area.requestFocus();
        });
        robot.code(editor);
    }

    protected String marked() {
        return marked("operation");
    }

    protected String marked(String editor) {
        StringBuilder text = new StringBuilder(robot.code(editor));
        int caret = robot.read(() -> robot.area(editor).getCaretPosition());
        return text.insert(caret, '|').toString();
    }

    protected String selected() {
        robot.code("operation");
        return robot.read(() -> robot.area("operation").getSelectedText());
    }

    protected Bounds placeOf(String part) {
        int offset = robot.code("operation").indexOf(part);
        return robot.read(() -> robot.area("operation")
                .getCharacterBoundsOnScreen(offset, offset + part.length())
                .orElseThrow());
    }

    /** All the text that a card shows, styled runs included, joined by spaces; empty if it does not show. */
    protected String card(String id) {
        robot.code("operation");
        return robot.read(() -> Stream.ofNullable(robot.stage().getScene().lookup("#" + id))
                .map(AtTheEditor::textOf)
                .collect(Collectors.joining())
                .replaceAll(" +", " ")
                .strip());
    }

    private static String textOf(Node node) {
        if (!node.isVisible() || node instanceof FontIcon) {
            return "";
        }
        if (node instanceof Label label) {
            return " " + label.getText() + " ";
        }
        if (node instanceof Text text) {
            return text.getText();
        }
        return node instanceof Parent parent && !(node instanceof ScrollBar)
                ? parent.getChildrenUnmodifiable().stream()
                        .map(AtTheEditor::textOf)
                        .collect(Collectors.joining("", " ", " "))
                : "";
    }
}
