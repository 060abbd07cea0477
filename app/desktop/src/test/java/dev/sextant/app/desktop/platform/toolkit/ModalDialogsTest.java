package dev.sextant.app.desktop.platform.toolkit;

import dev.sextant.app.desktop.AtTheWindow;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class ModalDialogsTest extends AtTheWindow {
    @Test
    void aWindowThatLostItsMaximizedStateBehindADialogGetsItBack() {
        robot.interact(() -> robot.stage().setMaximized(true));
        Dialog<ButtonType> dialog = robot.read(() -> Dialogs.toRead(robot.stage(), "Title", new Label("Text")));
        robot.interact(dialog::show);
        robot.interact(() -> robot.stage().setMaximized(false));

        robot.interact(dialog::close);

        robot.await("the maximized window", robot.stage()::isMaximized);
    }
}
