package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

/** Without a mouse, every button can be reached, and the focus can be seen. */
class KeyboardAloneTest extends AtTheWindow {
    @Test
    void f6GoesFromTheEditorToEachNoticeInTurn() throws IOException {
        try (ScriptedServer server = ScriptedServer.playing(exchange -> exchange.reply(401, "Who are you?"))) {
            robot.paste("{ __typename }");
            robot.shortcut(KeyCode.L);
            robot.paste(server.url().toString());
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#failure", "401");
            robot.shortcut(KeyCode.DIGIT2);
            robot.shortcut(KeyCode.ENTER);
            robot.awaitText("#right", "Run Again");

            robot.keys(KeyCode.F6);
            assertThat(focusedText()).isEqualTo("Try Again");
            robot.keys(KeyCode.F6);
            assertThat(focusedText()).isEqualTo("Run Again");
            robot.keys(KeyCode.F6);
            assertThat(focusedText()).isEqualTo("Try Again");
        }
    }

    @Test
    void f6LeavesTheFocusAloneWithoutANotice() {
        robot.keys(KeyCode.F6);

        assertThat(robot.focused()).isEqualTo("operation");
    }

    @Test
    void theTitleOfThePaneOnShowLooksDifferentWithTheFocus() {
        Region title = robot.lookup("#show-builder").query();
        Object without = robot.read(title::getBackground);

        robot.interact(() -> robot.lookup("#show-docs").query().requestFocus());
        robot.push(KeyCode.SHIFT, KeyCode.TAB);

        assertThat(robot.focused()).isEqualTo("show-builder");
        robot.await("the mark of the focus", () -> !Objects.equals(title.getBackground(), without));
    }

    @Test
    void aColouredButtonHasARingWithTheFocus() {
        robot.shortcut(KeyCode.COMMA);
        robot.text("#testConnection");
        Region button = robot.lookup("#testConnection").query();

        robot.interact(button::requestFocus);

        robot.await("the ring", () -> button.getBorder() != null);
    }

    @Test
    void aPanelThatOpensAgainHasOneFocusedField() {
        robot.shortcut(KeyCode.COMMA);
        robot.click("#setting-timeout");
        robot.keys(KeyCode.ESCAPE);
        Bookshop.awaitNoDialog(robot);

        robot.shortcut(KeyCode.COMMA);
        robot.text("#setting-timeout");

        robot.await("the first field alone", () -> focusedFields().equals(List.of("setting-endpoint")));
    }

    private List<String> focusedFields() {
        return robot.lookup("#connectionForm .text-field").queryAllAs(TextField.class).stream()
                .filter(Node::isFocused)
                .map(Node::getId)
                .toList();
    }

    private String focusedText() {
        return robot.read(() -> ((Labeled) robot.stage().getScene().getFocusOwner()).getText());
    }
}
