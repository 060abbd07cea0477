package dev.sextant.app.desktop.platform.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class DialogsTest extends AtTheWindow {
    @Test
    void aPanelCannotBeSmallerThanItsContent() {
        robot.shortcut(KeyCode.COMMA);
        robot.text("#connectionPanel");

        Stage panel = robot.read(() ->
                (Stage) robot.lookup("#connectionPanel").query().getScene().getWindow());

        assertThat(robot.read(panel::getMinWidth)).isEqualTo(780);
        assertThat(robot.read(panel::getMinHeight)).isEqualTo(540);
    }
}
