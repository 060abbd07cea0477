package dev.sextant.app.desktop.builder;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.assist.builder.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;

/** The commands that act on the selected row, in the Builder menu and in the row's own menu. */
final class RowCommands {
    private static final List<Entry> ENTRIES = List.of(
            new Entry(Action.SELECT_SCALARS, "selectScalars", MenuGroup.BUILDER_SELECTION, "S"),
            new Entry(Action.CLEAR, "clearSelection", MenuGroup.BUILDER_SELECTION, "C"),
            new Entry(Action.ALIAS, "alias", MenuGroup.BUILDER_SELECTION, "A"),
            new Entry(Action.REPEAT, "repeatField", MenuGroup.BUILDER_SELECTION, "R"),
            new Entry(Action.INCLUDE, "include", MenuGroup.BUILDER_SELECTION, "I"),
            new Entry(Action.SKIP, "skip", MenuGroup.BUILDER_SELECTION, "K"),
            new Entry(Action.VARIABLE, "toggleVariable", MenuGroup.BUILDER_VALUE, "V"),
            new Entry(Action.NULL, "toggleNull", MenuGroup.BUILDER_VALUE, "N"));

    private final List<Command> all = new ArrayList<>();
    private @Nullable ContextMenu menu;

    private record Entry(Action action, String id, MenuGroup group, String key) {}

    void addTo(
            Commands commands, ObservableValue<@Nullable Line> selected, Consumer<Action> perform, Runnable showDocs) {
        for (Entry entry : ENTRIES) {
            all.add(Command.of(entry.id(), entry.group(), () -> perform.accept(entry.action()))
                    .withKeys("Shift+Alt+" + entry.key())
                    .enabledWhile(selected.map(line -> line.row().actions().contains(entry.action()))
                            .orElse(false)));
        }
        all.add(Command.of("rowDocs", MenuGroup.BUILDER_VIEW, showDocs)
                .withKeys("Shift+Alt+D")
                .enabledWhile(
                        selected.map(line -> !line.row().about().coordinate().isEmpty())
                                .orElse(false)));
        all.forEach(commands::add);
    }

    /** Shows the commands that apply now. */
    void showMenu(Node anchor) {
        if (menu != null) {
            menu.hide();
        }
        menu = new ContextMenu();
        for (Command command : all) {
            if (command.enabled().getValue()) {
                MenuItem item = new MenuItem(command.label());
                item.setId("row-" + command.id());
                item.setAccelerator(command.keys().get(0));
                item.setOnAction(event -> command.run());
                menu.getItems().add(item);
            }
        }
        menu.show(anchor, Side.BOTTOM, 0, 2);
    }
}
