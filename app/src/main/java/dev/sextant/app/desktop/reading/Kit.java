package dev.sextant.app.desktop.reading;

import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.toolkit.Threads;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;

/** What every view of a result is made with. */
public record Kit(Commands commands, Takeaway takeaway, Threads threads) {
    /** Gives a view a context menu with some commands, and those that act on any selected value. */
    public void addMenu(Node view, CommandId... own) {
        view.setOnContextMenuRequested(event -> {
            ContextMenu menu = new ContextMenu();
            menu.getItems()
                    .setAll(commands.items(Stream.concat(
                                    Stream.of(CommandId.COPY_VALUE, CommandId.COPY_PATH, CommandId.SHOW_WHOLE),
                                    Stream.of(own))
                            .toList()));
            view.requestFocus();
            menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }
}
