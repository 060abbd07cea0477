package dev.sextant.app.desktop.platform.help;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The frame that the Help menu's dialogs share. */
final class HelpDialog {
    private HelpDialog() {}

    /** Shows content under the title of a command. */
    static void show(Shell shell, CommandId command, Node content) {
        Dialogs.toRead(shell.root().getScene().getWindow(), command.label(), new StackPane(content))
                .show();
    }
}
