package dev.sextant.app.desktop.platform.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ModalDialogsTest extends AtTheWindow {
    @Test
    @EnabledOnOs(OS.LINUX)
    void aMaximizedWindowIsNotBlockedByJavaFxAndYetTakesNoInputUnderADialog() {
        robot.interact(() -> robot.stage().setMaximized(true));
        Dialog<ButtonType> dialog = robot.read(() -> Dialogs.toRead(robot.stage(), "Title", new Label("Text")));
        robot.interact(dialog::show);

        robot.click("#newTab");
        robot.interact(() -> robot.stage().fireEvent(new WindowEvent(robot.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));

        assertThat(dialog.getModality()).isEqualTo(Modality.NONE);
        assertThat(robot.text("#titles")).isEqualTo("Untitled");
        assertThat(robot.read(robot.stage()::isShowing)).isTrue();
        robot.interact(dialog::close);
        robot.click("#newTab");
        assertThat(robot.text("#titles")).isEqualTo("Untitled | Untitled");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileChooserBlocksAStandInForAMaximizedWindow() {
        List<Window> owners = new ArrayList<>();
        Runnable choose = () -> ModalDialogs.choose(robot.stage(), owner -> {
            owners.add(owner);
            return null;
        });
        robot.interact(choose);
        robot.interact(() -> robot.stage().setMaximized(true));
        robot.interact(choose);

        assertThat(owners.get(0)).isSameAs(robot.stage());
        assertThat(owners.get(1)).isNotSameAs(robot.stage());
        assertThat(((Stage) owners.get(1)).getOwner()).isNull();
        assertThat(robot.read(owners.get(1)::isShowing)).isFalse();
    }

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
