package dev.sextant.app.desktop.platform.help;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.storage.ErrorLog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows the log and where it is. It does so itself, as a system may have no program for such a file. */
public final class LogDialog {
    private LogDialog() {}

    public static void addTo(Shell shell, ErrorLog log, Threads threads) {
        shell.commands()
                .add(Command.of(
                        CommandId.LOG,
                        () -> threads.inBackground(
                                log::read,
                                text -> show(shell, log, text),
                                failure -> show(shell, log, Messages.cause(failure)))));
    }

    private static void show(Shell shell, ErrorLog log, String text) {
        TextArea entries = new TextArea(text.isEmpty() ? Messages.text("log.empty") : text);
        Views.name(entries, "logText", Messages.text("log.name"));
        entries.setEditable(false);
        entries.end();
        VBox.setVgrow(entries, Priority.ALWAYS);
        VBox content = Views.styled(new VBox(Views.label(log.file().toString(), "muted"), entries), "log");
        HelpDialog.show(shell, CommandId.LOG, content);
    }
}
