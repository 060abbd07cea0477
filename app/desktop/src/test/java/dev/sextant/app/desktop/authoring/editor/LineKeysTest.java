package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LineKeysTest extends AtTheEditor {
    @Test
    void aLineMovesWithItsCaretAndStopsAtTheEnds() {
        given("on|e\ntwo\nthree");
        robot.keys(KeyCode.ALT, KeyCode.UP);
        assertThat(marked()).isEqualTo("on|e\ntwo\nthree");

        robot.keys(KeyCode.ALT, KeyCode.DOWN);
        robot.menu("Edit", "moveLinesDown");
        robot.keys(KeyCode.ALT, KeyCode.DOWN);
        assertThat(marked()).isEqualTo("two\nthree\non|e");

        robot.keys(KeyCode.ALT, KeyCode.UP);
        assertThat(marked()).isEqualTo("two\non|e\nthree");
        robot.shortcut(KeyCode.Z);
        assertThat(robot.code("operation")).isEqualTo("two\nthree\none");
    }

    @Test
    void selectedLinesMoveTogetherAndStaySelectedAlsoAsTheLast() {
        given("|a\nb\nc");
        robot.keys(KeyCode.SHIFT, KeyCode.DOWN);
        robot.keys(KeyCode.SHIFT, KeyCode.DOWN);

        robot.keys(KeyCode.ALT, KeyCode.DOWN);

        assertThat(robot.code("operation")).isEqualTo("c\na\nb");
        assertThat(selected()).isEqualTo("a\nb");
    }

    @Test
    void aLineIsDuplicatedEitherWay() {
        given("a\nb|c");
        robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.DOWN);
        assertThat(marked()).isEqualTo("a\nbc\nb|c");

        robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.UP);
        assertThat(marked()).isEqualTo("a\nbc\nb|c\nbc");
    }

    @Test
    void linesAreDeletedDownToNothingInAnyEditor() {
        given("variables", "one\ntw|o\nthree");
        robot.shortcut(KeyCode.SHIFT, KeyCode.K);
        assertThat(marked("variables")).isEqualTo("one\nth|ree");

        robot.menu("Edit", "deleteLines");
        assertThat(marked("variables")).isEqualTo("on|e");
        robot.shortcut(KeyCode.SHIFT, KeyCode.K);
        robot.shortcut(KeyCode.SHIFT, KeyCode.K);
        assertThat(marked("variables")).isEqualTo("|");
    }

    @Test
    void outsideTheEditorItsKeysLeaveTheTextAloneAndKeepTheirOtherMeaning() {
        given("{\n  ket|tle\n}");
        robot.run("OK");
        robot.shortcut(KeyCode.DIGIT6);

        robot.keys(KeyCode.ALT, KeyCode.DOWN);
        robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.UP);
        robot.shortcut(KeyCode.SHIFT, KeyCode.K);
        assertThat(robot.focused()).isEqualTo("resultFilter");
        robot.keys(KeyCode.ALT, KeyCode.UP);
        robot.shortcut(KeyCode.D);

        robot.awaitText("#diff", "Nothing to compare yet");
        assertThat(marked()).isEqualTo("{\n  ket|tle\n}");
    }

    @Test
    void withNoSelectionALineIsCopiedOrCutAndPastedAboveTheCaretsLine() {
        given("one\nt|wo\nthree");
        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C))).isEqualTo("two\n");
        robot.shortcut(KeyCode.V);
        assertThat(marked()).isEqualTo("one\ntwo\nt|wo\nthree");

        given("one\nthr|ee");
        assertThat(robot.copied(() -> robot.menu("Edit", "cut"))).isEqualTo("three\n");
        robot.menu("Edit", "paste");
        assertThat(marked()).isEqualTo("three\none|");
    }

    @Test
    void aSelectionThatIsCutIsPastedAtTheCaret() {
        given("|a\nbc");
        robot.keys(KeyCode.SHIFT, KeyCode.DOWN);
        robot.shortcut(KeyCode.X);
        robot.keys(KeyCode.RIGHT);
        robot.shortcut(KeyCode.V);

        assertThat(marked()).isEqualTo("ba\n|c");
    }

    @Test
    void homeGoesToTheFirstCharacterThenToTheMarginAndSelectsWithShift() {
        given("{\n    kettle|\n}");
        robot.keys(KeyCode.SHIFT, KeyCode.HOME);
        assertThat(selected()).isEqualTo("kettle");

        robot.keys(KeyCode.HOME);
        assertThat(marked()).isEqualTo("{\n|    kettle\n}");
        robot.keys(KeyCode.HOME);
        assertThat(marked()).isEqualTo("{\n    |kettle\n}");
    }
}
