package dev.sextant.app.desktop.help;

import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.toolkit.Dialogs;
import dev.sextant.app.desktop.toolkit.Messages;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The frame that the Help menu's dialogs share. */
final class HelpDialog {
    private HelpDialog() {}

    /** Shows content under the title of a command. */
    static void show(Shell shell, String command, Node content) {
        Dialogs.toRead(shell.root().getScene().getWindow(), Messages.text("command." + command), new StackPane(content))
                .show();
    }
}
