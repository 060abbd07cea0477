package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.platform.editor.CodeEditor;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LongLinesTest extends AtTheEditor {
    private static final String LONG = "  # " + "word ".repeat(60);

    @Test
    void wordWrapBreaksLongLinesInEveryEditorAndHomeGoesByRows() {
        given(LONG + "|");
        assertThat(rows("operation")).isEqualTo(1);

        robot.keys(KeyCode.ALT, KeyCode.Z);
        assertThat(rows("operation")).isGreaterThan(3);
        robot.keys(KeyCode.HOME);
        assertThat(marked()).contains("word |word");
        robot.keys(KeyCode.HOME);
        assertThat(marked()).startsWith("  |# word");

        robot.shortcut(KeyCode.T);
        given("variables", LONG);
        assertThat(rows("variables")).isGreaterThan(3);
        robot.menu("View", "wordWrap");
        assertThat(rows("variables")).isEqualTo(1);
    }

    @Test
    void anEditFromElsewhereShowsItsLineFromTheStartAndOneInTheEditorFollowsTheCaret() {
        given("|" + "\n".repeat(200) + LONG);
        CodeEditor editor = robot.read(() -> (CodeEditor) Stream.<Node>iterate(robot.area("operation"), Node::getParent)
                .filter(CodeEditor.class::isInstance)
                .findFirst()
                .orElseThrow());
        Runnable append = () -> editor.buffer().replace(editor.buffer().text() + "more");
        robot.interact(append);
        robot.await("the caret to be followed", () -> editor.area().getEstimatedScrollX() > 1000);
        robot.interact(() -> editor.area().showParagraphAtTop(0));

        robot.shortcut(KeyCode.DIGIT1);
        robot.interact(append);

        assertThat(robot.read(editor.area()::getEstimatedScrollX)).isZero();
        assertThat(robot.read(editor.area()::lastVisibleParToAllParIndex)).isEqualTo(200);
    }

    private int rows(String editor) {
        robot.code(editor);
        return robot.read(() -> robot.area(editor).getParagraphLinesCount(0));
    }
}
