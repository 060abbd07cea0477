package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.EventType;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class CompletionPaneTest extends AtTheEditor {
    @Test
    void typingListsMatchesWithTypeDescriptionAndDeprecation() {
        given("{ | }");
        robot.write("ket");
        assertThat(card("completions")).isEqualTo("kettle String kettles Int Boils water.");

        robot.keys(KeyCode.DOWN);
        assertThat(card("completions")).endsWith("Deprecated: Count them yourself.");

        robot.keys(KeyCode.TAB);
        assertThat(marked()).isEqualTo("{ kettles| }");
        assertThat(card("completions")).isEmpty();
    }

    @Test
    void theListClosesWhenItsEditorIsResizedFromUnderIt() {
        given("{ | }");
        robot.write("t");
        assertThat(card("completions")).startsWith("tea Tea");

        robot.shrink();

        assertThat(card("completions")).isEmpty();
    }

    @Test
    void aFieldBringsItsArgumentsAndBracesAndTabGoesThroughThem() {
        given("{\n  |\n}");
        robot.write("te");
        robot.keys(KeyCode.ENTER);
        robot.write("7");
        robot.keys(KeyCode.TAB);
        robot.write("nmae");
        robot.keys(KeyCode.ENTER);

        assertThat(marked()).isEqualTo("{\n  tea(id: \"7\") {\n    name|\n  }\n}");
    }

    @Test
    void keysThatComeBeforeTheListTakeWhatFitsTheirText() {
        given("{ | }");
        robot.write("t");
        assertThat(card("completions")).startsWith("tea Tea");

        robot.interact(() -> {
            send(KeyEvent.KEY_PRESSED, "", KeyCode.BACK_SPACE);
            "cettle".chars().forEach(key -> send(KeyEvent.KEY_TYPED, Character.toString(key), KeyCode.UNDEFINED));
            send(KeyEvent.KEY_PRESSED, "", KeyCode.ENTER);
            " tea ".chars().forEach(key -> send(KeyEvent.KEY_TYPED, Character.toString(key), KeyCode.UNDEFINED));
            send(KeyEvent.KEY_PRESSED, "", KeyCode.ENTER);
        });

        assertThat(marked()).isEqualTo("{ kettle tea \n|}");
        assertThat(card("completions")).isEmpty();
    }

    @Test
    void enterStartsALineAfterAWholeNameABracketOrEscape() {
        given("{\n|}");
        robot.write("kettle");
        robot.keys(KeyCode.ENTER);
        robot.write("tea");
        robot.keys(KeyCode.ESCAPE);
        robot.keys(KeyCode.ENTER);
        robot.write("teas(");
        assertThat(card("completions")).isEqualTo("kind Kind order Order");
        robot.keys(KeyCode.ENTER);

        assertThat(marked()).isEqualTo("{\nkettle\ntea\nteas(\n  |\n)}");
    }

    @Test
    void theMenuAndTheMouseCompleteToo() {
        given("{ teas(|) }");
        robot.menu("Code", "complete");
        robot.click(".picker-row");
        assertThat(card("completions")).isEqualTo("GREEN Kind BLACK Kind null Kind");
        robot.keys(KeyCode.TAB);
        assertThat(marked()).isEqualTo("{ teas(kind: GREEN|) }");

        given("# |");
        robot.keys(KeyCode.CONTROL, KeyCode.SPACE);
        assertThat(card("completions")).isEqualTo("No suggestions here.");
    }

    private void send(EventType<KeyEvent> type, String character, KeyCode code) {
        robot.area("operation").fireEvent(new KeyEvent(type, character, "", code, false, false, false, false));
    }
}
