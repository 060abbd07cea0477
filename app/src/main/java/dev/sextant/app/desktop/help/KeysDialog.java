package dev.sextant.app.desktop.help;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Views;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;

/** Lists every command that has keys. */
public final class KeysDialog {
    private static final int ROWS = 16;

    private KeysDialog() {}

    public static void addTo(Shell shell) {
        shell.commands()
                .add(Command.of("keys", MenuGroup.HELP, () -> show(shell)).withKeys("F1"));
    }

    private static void show(Shell shell) {
        GridPane table = new GridPane();
        table.getStyleClass().add("keys");
        int index = 0;
        for (Command command : shell.commands().all()) {
            if (!command.keys().isEmpty()) {
                table.add(Views.rigid(new Label(command.label())), index / ROWS * 2, index % ROWS);
                table.add(Views.rigid(Views.label(command.keysText(), "muted")), index / ROWS * 2 + 1, index % ROWS);
                index++;
            }
        }
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(shell.root().getScene().getWindow());
        dialog.setTitle(Messages.text("command.keys"));
        dialog.getDialogPane().setContent(new StackPane(table));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
