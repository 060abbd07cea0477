package dev.sextant.app.desktop.platform.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.authoring.editor.AtTheEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class CodeEditorTest extends AtTheEditor {
    private static final String BLOCKS = "{\n  teas {\n    name\n    origin\n  }\n  kettle\n}";

    @Test
    void bracketsComeInPairsAreTypedOverAndShowTheirPartner() {
        robot.write("{ tea(id: \"7");
        assertThat(marked()).isEqualTo("{ tea(id: \"7|\")}");

        robot.write("\") [");
        robot.keys(KeyCode.BACK_SPACE);
        robot.keys(KeyCode.BACK_SPACE);
        assertThat(marked()).isEqualTo("{ tea(id: \"7\")|}");
        assertThat(robot.styled("operation", "matching-bracket")).containsExactly("(", ")");

        robot.keys(KeyCode.CONTROL, KeyCode.M);
        assertThat(marked()).isEqualTo("{ tea(|id: \"7\")}");
    }

    @Test
    void selectedLinesAreCommentedAndMoved() {
        given("a\nb");
        robot.shortcut(KeyCode.A);
        robot.keys(KeyCode.TAB);
        robot.shortcut(KeyCode.SLASH);
        assertThat(robot.code("operation")).isEqualTo("  # a\n  # b");

        robot.keys(KeyCode.SHIFT, KeyCode.TAB);
        robot.menu("Edit", "comment");
        assertThat(selected()).isEqualTo("a\nb");
    }

    @Test
    void findStepsThroughMatchesAndReplaceAllIsOneUndo() {
        given("|tea teas Tea tea");
        robot.shortcut(KeyCode.F);
        robot.write("tea");
        robot.keys(KeyCode.ENTER);
        assertThat(robot.text("#findCount")).isEqualTo("2 of 4");
        assertThat(robot.styled("operation", "found")).containsExactly("tea", "tea", "Tea", "tea");

        robot.click("#findCase");
        robot.click("#findWord");
        assertThat(robot.text("#findCount")).isEqualTo("2 of 2");
        robot.menu("Edit", "replace");
        robot.click("#findReplacement");
        robot.write("$1");
        robot.keys(KeyCode.ENTER);
        assertThat(robot.code("operation")).isEqualTo("tea teas Tea $1");

        robot.click("#findCase");
        robot.click("#replaceAll");
        assertThat(robot.code("operation")).isEqualTo("$1 teas $1 $1");
        assertThat(robot.text("#findCount")).isEqualTo("No matches");
        robot.keys(KeyCode.ESCAPE);
        robot.shortcut(KeyCode.Z);
        assertThat(robot.code("operation")).isEqualTo("tea teas Tea $1");
        assertThat(robot.focused()).isEqualTo("operation");
    }

    @Test
    void aBlockFoldsByKeysAndByMouseWithoutChangingTheText() {
        given(BLOCKS.replace("name", "na|me"));
        robot.shortcut(KeyCode.SHIFT, KeyCode.OPEN_BRACKET);
        assertThat(hiddenLines()).containsExactly(2, 3);
        assertThat(marked()).isEqualTo(BLOCKS.replace("teas {", "teas {|"));

        robot.shortcut(KeyCode.SHIFT, KeyCode.CLOSE_BRACKET);
        assertThat(hiddenLines()).isEmpty();
        robot.click(
                robot.read(() -> robot.area("operation").getParagraphGraphic(0).lookup(".fold-arrow")));
        assertThat(hiddenLines()).containsExactly(1, 2, 3, 4, 5);

        robot.shortcut(KeyCode.Z);
        assertThat(robot.code("operation")).isEmpty();
        assertThat(hiddenLines()).isEmpty();
    }

    @Test
    void theMenusIndentOutdentUnfoldAndStepThroughMatches() {
        given("|" + BLOCKS);
        robot.menu("Edit", "indent");
        assertThat(robot.code("operation")).isEqualTo("  " + BLOCKS);
        robot.menu("Edit", "outdent");
        assertThat(robot.code("operation")).isEqualTo(BLOCKS);

        robot.menu("Code", "foldAll");
        assertThat(hiddenLines()).isNotEmpty();
        robot.menu("Code", "unfoldAll");
        assertThat(hiddenLines()).isEmpty();

        robot.shortcut(KeyCode.F);
        robot.write("n");
        robot.keys(KeyCode.F3);
        assertThat(robot.text("#findCount")).isEqualTo("2 of 2");
        robot.menu("Edit", "findPrevious");
        assertThat(robot.text("#findCount")).isEqualTo("1 of 2");
    }

    @Test
    void aFoldOpensForAMatchInItAndWhenItsBlockIsBroken() {
        given(BLOCKS);
        robot.menu("Code", "foldAll");
        robot.shortcut(KeyCode.F);
        robot.write("origin");
        assertThat(selected()).isEqualTo("origin");
        assertThat(hiddenLines()).isEmpty();

        robot.keys(KeyCode.ESCAPE);
        robot.menu("Code", "fold");
        robot.keys(KeyCode.BACK_SPACE);
        assertThat(robot.code("operation")).isEqualTo(BLOCKS.replace("teas {", "teas "));
        assertThat(hiddenLines()).isEmpty();
    }

    @Test
    void undoTakesBackAWordOrARunOfDeletions() {
        robot.write("# one two");
        robot.keys(KeyCode.BACK_SPACE);
        robot.keys(KeyCode.BACK_SPACE);
        List<String> steps = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            robot.shortcut(KeyCode.Z);
            steps.add(robot.code("operation"));
        }

        assertThat(steps).containsExactly("# one two", "# one", "#");
    }

    @Test
    void theFontOfEveryEditorZooms() {
        given("variables", "{}");
        given("{ kettle }");
        robot.shortcut(KeyCode.EQUALS);
        robot.menu("View", "zoomIn");
        robot.shortcut(KeyCode.MINUS);
        assertThat(List.of(fontSize("operation"), fontSize("variables"))).containsOnly(14.0);

        robot.shortcut(KeyCode.DIGIT0);
        assertThat(fontSize("operation")).isEqualTo(13.0);
    }

    @Test
    void anInputMethodComposesInPlaceAndCommits() {
        given("# |!");
        compose("ちゃ", "");
        assertThat(robot.code("operation")).isEqualTo("# ちゃ!");

        compose("", "茶");
        assertThat(marked()).isEqualTo("# 茶|!");
        robot.shortcut(KeyCode.Z);
        assertThat(robot.code("operation")).isEqualTo("# !");
    }

    @Test
    void aMinifiedMegabyteCanBeCompletedInAndIsOfferedFormatting() {
        given("{| teas{name}" + ("tea(id:\"" + "7".repeat(500) + "\"){name}").repeat(2_000) + "}");
        robot.write("ke");
        robot.keys(KeyCode.ENTER);
        assertThat(robot.code("operation")).startsWith("{kettle teas{");

        robot.click("Format it");
        assertThat(robot.code("operation")).startsWith("{\n  kettle\n  teas {\n    name\n");
        assertThat(robot.text("#notice")).isEmpty();
        assertThat(robot.focused()).isEqualTo("operation");
    }

    private void compose(String composed, String committed) {
        List<InputMethodTextRun> runs = composed.isEmpty()
                ? List.of()
                : List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW));
        robot.interact(() -> robot.area("operation")
                .fireEvent(new InputMethodEvent(
                        InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, composed.length())));
    }

    private double fontSize(String editor) {
        robot.code(editor);
        return robot.read(() -> ((Text) robot.area(editor).lookup(".paragraph-text > .text"))
                .getFont()
                .getSize());
    }

    private List<Integer> hiddenLines() {
        robot.code("operation");
        return robot.read(
                () -> IntStream.range(0, robot.area("operation").getParagraphs().size())
                        .filter(robot.area("operation")::isFolded)
                        .boxed()
                        .toList());
    }
}
