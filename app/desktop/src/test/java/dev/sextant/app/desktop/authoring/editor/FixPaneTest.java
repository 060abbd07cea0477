package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FixPaneTest extends AtTheEditor {
    @Test
    void f8GoesToAProblemAndAltEnterListsTheBestFixFirst() {
        given("|{ kettle teas { nmae origin } }");
        robot.keys(KeyCode.F8);
        assertThat(card("hover")).isEqualTo("Type \"Tea\" has no field \"nmae\". Did you mean \"name\"?");

        robot.keys(KeyCode.ALT, KeyCode.ENTER);
        assertThat(card("fixes")).isEqualTo("Change to \"name\" Remove \"nmae\" Extract a fragment");
        robot.keys(KeyCode.ENTER);
        assertThat(marked()).isEqualTo("{ kettle teas { name| origin } }");
    }

    @Test
    void pastedQuotesAndSpacesAreMendedAtOnce() {
        robot.paste("{\u00a0tea(id: “7”) { name } }");
        robot.keys(KeyCode.ALT, KeyCode.ENTER);
        robot.keys(KeyCode.ENTER);

        assertThat(robot.code("operation")).isEqualTo("{ tea(id: \"7\") { name } }");
    }

    @Test
    void aLiteralBecomesAVariableWithItsValue() {
        given("{ teas(kind: GR|EEN) { name } }");
        robot.menu("Code", "quickFix");
        robot.click("Turn the value into a variable");

        assertThat(marked()).isEqualTo("query ($kind: Kind) { teas(kind: $kind|) { name } }");
        assertThat(robot.code("variables")).isEqualTo("{\n  \"kind\": \"GREEN\"\n}");
    }

    @Test
    void aFragmentIsExtractedAndInlinedAgain() {
        given("{ te|as { name origin } }");
        robot.keys(KeyCode.ALT, KeyCode.ENTER);
        robot.keys(KeyCode.ENTER);
        assertThat(marked()).isEqualTo("{ teas { ...TeaFields| } }\n\nfragment TeaFields on Tea {\n  name origin\n}");

        robot.keys(KeyCode.ALT, KeyCode.ENTER);
        robot.keys(KeyCode.ENTER);
        assertThat(robot.code("operation")).isEqualTo("{ teas { name origin } }");
    }
}
