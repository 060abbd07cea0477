package dev.sextant.app.desktop.help;

import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.toolkit.Messages;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.StackPane;

/** The frame that the Help menu's dialogs share. */
final class HelpDialog {
    private HelpDialog() {}

    /** Shows content under the title of a command. */
    static void show(Shell shell, String command, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(shell.root().getScene().getWindow());
        dialog.setTitle(Messages.text("command." + command));
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(new StackPane(content));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
