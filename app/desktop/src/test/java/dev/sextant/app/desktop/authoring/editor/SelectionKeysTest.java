package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class SelectionKeysTest extends AtTheEditor {
    @Test
    void theSelectionExpandsAlongTheSyntaxAndShrinksBack() {
        given("{ kettle tea(id: \"earl gr|ey\") { name } }");

        assertThat(expansions("operation", 8))
                .containsExactly(
                        "grey",
                        "earl grey",
                        "\"earl grey\"",
                        "id: \"earl grey\"",
                        "(id: \"earl grey\")",
                        "tea(id: \"earl grey\") { name }",
                        "kettle tea(id: \"earl grey\") { name }",
                        "{ kettle tea(id: \"earl grey\") { name } }");
        robot.menu("Edit", "shrinkSelection");
        assertThat(selected()).isEqualTo("kettle tea(id: \"earl grey\") { name }");
        for (int i = 0; i < 8; i++) {
            robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.LEFT);
        }
        assertThat(marked()).contains("gr|ey");
        assertThat(selected()).isEmpty();
    }

    @Test
    void inVariablesItExpandsByMembers() {
        given("variables", "{\"a\": [1|2, 3], \"b\": 4}");

        assertThat(expansions("variables", 5))
                .containsExactly("12", "12, 3", "[12, 3]", "\"a\": [12, 3]", "\"a\": [12, 3], \"b\": 4");
    }

    @Test
    void theOccurrencesOfAWordAreTypedOverTogetherAndUndoneInOneStep() {
        given("tea teas t|ea\ntea tea");
        robot.shortcut(KeyCode.D);
        assertThat(selected()).isEqualTo("tea");
        robot.shortcut(KeyCode.D);
        robot.menu("Edit", "nextOccurrence");
        assertThat(robot.styled("operation", "occurrence")).containsExactly("tea", "tea", "tea");

        robot.write("cupx");
        robot.keys(KeyCode.BACK_SPACE);
        assertThat(marked()).isEqualTo("tea teas cup\ncup cup|");
        assertThat(carets()).isEqualTo(3);

        robot.shortcut(KeyCode.Z);
        assertThat(robot.code("operation")).isEqualTo("tea teas tea\ntea tea");
        assertThat(carets()).isEqualTo(1);
    }

    @Test
    void theSearchGoesRoundAndTheCaretsMoveDeleteAndPairTogetherUntilEscape() {
        given("ab x\na|b y");
        for (int i = 0; i < 3; i++) {
            robot.shortcut(KeyCode.D);
        }
        robot.keys(KeyCode.LEFT);
        robot.keys(KeyCode.DELETE);
        robot.keys(KeyCode.END);
        robot.write("(1)");
        assertThat(marked()).isEqualTo("b x(1)|\nb y(1)");

        robot.keys(KeyCode.ESCAPE);
        robot.write("!");
        assertThat(marked()).isEqualTo("b x(1)!|\nb y(1)");
    }

    @Test
    void severalSelectionsAreCutAsLinesAndPastedOneEachAndAClickLeavesOne() {
        given("|n1 n2 ;");
        robot.keys(KeyCode.SHIFT, KeyCode.RIGHT);
        robot.shortcut(KeyCode.D);
        robot.keys(KeyCode.SHIFT, KeyCode.RIGHT);

        assertThat(robot.copied(() -> robot.shortcut(KeyCode.X))).isEqualTo("n1\nn2");
        robot.write("-");
        robot.shortcut(KeyCode.V);
        assertThat(marked()).isEqualTo("-n1 -n2| ;");

        robot.click("#operation");
        assertThat(carets()).isEqualTo(1);
    }

    @Test
    void escapeBeforeTheSearchHasEndedSelectsTheWholeMatch() {
        given("|{ teas { name } kettle }");
        robot.shortcut(KeyCode.F);
        robot.write("k");

        // In one turn of the UI thread, so that the search cannot answer in between.
        robot.interact(() -> {
            TextField query = (TextField) robot.stage().getScene().lookup("#findQuery");
            query.appendText("ettle");
            query.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
        });

        assertThat(selected()).isEqualTo("kettle");
        assertThat(robot.focused()).isEqualTo("operation");
    }

    private int carets() {
        return robot.read(() -> robot.area("operation").lookupAll(".caret").size());
    }

    private List<String> expansions(String editor, int count) {
        List<String> selections = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.RIGHT);
            selections.add(robot.read(() -> robot.area(editor).getSelectedText()));
        }
        return selections;
    }
}
