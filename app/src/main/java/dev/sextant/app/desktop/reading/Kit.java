package dev.sextant.app.desktop.reading;

import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.toolkit.Threads;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;

/** What every view of a result is made with. */
public record Kit(Commands commands, Takeaway takeaway, Threads threads) {
    /** Gives a view a context menu with some commands, and those that act on any selected value. */
    public void addMenu(Node view, String... own) {
        view.setOnContextMenuRequested(event -> {
            ContextMenu menu = new ContextMenu();
            Stream.concat(Stream.of("copyValue", "copyPath", "showWhole"), Stream.of(own))
                    .map(id -> id.isEmpty() ? new SeparatorMenuItem() : commands.item(id))
                    .forEach(menu.getItems()::add);
            view.requestFocus();
            menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }
}
