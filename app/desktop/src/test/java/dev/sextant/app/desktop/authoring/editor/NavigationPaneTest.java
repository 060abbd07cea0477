package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class NavigationPaneTest extends AtTheEditor {
    private static final String TEXT =
            "query Q($id: ID!) {\n  kettle\n  tea(id: $id) { ...Parts }\n}\nfragment Parts on Tea { name }";

    @Test
    void thePointerAndTheKeysTellOfTypeAndDescription() {
        given(TEXT.replace("(id: $", "(id: $|"));
        robot.shortcut(KeyCode.SHIFT, KeyCode.I);
        assertThat(card("hover")).isEqualTo("$id: ID!");

        robot.moveTo(placeOf("kettle"));
        robot.await("the card", () -> robot.stage().getScene().lookup("#hover .markdown") != null);
        assertThat(card("hover")).isEqualTo("Query.kettle: String Boils water.");
    }

    @Test
    void theCardOfAFieldOrADirectiveListsItsArguments() {
        given("{ teas @sk|ip(if: true) { name } }");
        robot.shortcut(KeyCode.SHIFT, KeyCode.I);
        assertThat(card("hover")).endsWith("Arguments if: Boolean!");

        robot.keys(KeyCode.ESCAPE);
        robot.moveTo(placeOf("teas"));
        robot.awaitText("#hover", "Arguments");
        assertThat(card("hover")).isEqualTo("Query.teas: [Tea!]! Arguments kind: Kind order: Order");
    }

    @Test
    void f12GoesToAVariableAndCtrlClickToAFragment() {
        given(TEXT.replace("(id: $", "(id: $|"));
        robot.keys(KeyCode.F12);
        assertThat(marked()).startsWith("query Q($|id");

        robot.press(KeyCode.SHORTCUT).clickOn(placeOf("Parts")).release(KeyCode.SHORTCUT);
        assertThat(marked()).contains("fragment |Parts");
    }

    @Test
    void theDefinitionOfAFieldIsItsPageInDocs() {
        given("{ ket|tle }");
        robot.keys(KeyCode.F12);

        robot.await("the page", () -> robot.stage().getScene().lookup("#docs .markdown") != null);
        assertThat(card("docs")).contains("Query.kettle: String", "Boils water.");
    }

    @Test
    void usagesAreListedAndLeadToTheirPlace() {
        given(TEXT.replace("fragment ", "fragment |"));
        robot.keys(KeyCode.SHIFT, KeyCode.F12);
        assertThat(card("usages")).isEqualTo("Ln 3 tea(id: $id) { ...Parts } Ln 5 fragment Parts on Tea { name }");

        robot.keys(KeyCode.ENTER);
        assertThat(marked()).contains("...|Parts");
    }

    @Test
    void aVariableIsRenamedWithItsKeyAndOneUndoRestoresBoth() {
        given("variables", "{\"id\": 1}");
        given(TEXT.replace("Q($", "Q($|"));
        robot.keys(KeyCode.F2);
        robot.write("1st");
        robot.keys(KeyCode.ENTER);
        assertThat(robot.text("#rename")).contains("no digit first");

        robot.paste("which");
        robot.keys(KeyCode.ENTER);
        assertThat(robot.code("operation")).isEqualTo(TEXT.replace("$id", "$which"));
        assertThat(robot.code("variables")).isEqualTo("{\"which\": 1}");

        robot.shortcut(KeyCode.Z);
        assertThat(List.of(robot.code("operation"), robot.code("variables"))).containsExactly(TEXT, "{\"id\": 1}");
        robot.shortcut(KeyCode.Y);
        assertThat(robot.code("variables")).isEqualTo("{\"which\": 1}");
    }

    @Test
    void theContextMenuActsOnWhatWasClicked() {
        given(TEXT);
        robot.moveTo(placeOf("Parts"));
        robot.press(MouseButton.SECONDARY).release(MouseButton.SECONDARY);
        // The headless platform does not turn a right click into this event.
        robot.interact(() -> robot.area("operation")
                .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 500, 200, false, null)));
        robot.click("Rename…");
        robot.write("Bits");
        robot.keys(KeyCode.ENTER);

        assertThat(robot.code("operation")).isEqualTo(TEXT.replace("Parts", "Bits"));
    }
}
