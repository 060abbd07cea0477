package dev.sextant.app.desktop.platform.help;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;

/** Lists every command that has keys. */
public final class ShortcutsDialog {
    private ShortcutsDialog() {}

    public static void addTo(Shell shell) {
        shell.commands().add(Command.of(CommandId.KEYS, () -> show(shell)));
    }

    private static void show(Shell shell) {
        List<Command> commands = shell.commands().all().stream()
                .filter(command -> !command.id().keys().isEmpty())
                .toList();

        GridPane table = Views.styled(new GridPane(), "keys");
        for (int i = 0; i < commands.size(); i++) {
            table.addRow(
                    i,
                    Views.rigid(new Label(commands.get(i).id().label())),
                    Views.rigid(Views.label(keysOf(commands.get(i).id()), "muted")));
        }
        ScrollPane scroller = Views.styled(new ScrollPane(table), "keys-scroller");
        scroller.setAccessibleText(Messages.text("command.keys"));
        HelpDialog.show(shell, CommandId.KEYS, scroller);
    }

    private static String keysOf(CommandId id) {
        return id.hasEditorKeys() ? Messages.text("keys.inEditor", id.keysText()) : id.keysText();
    }
}
