package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.assist.builder.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;

/** The commands that act on the selected row, in the Builder menu and in the row's own menu. */
final class RowCommands {
    private static final List<Entry> ENTRIES = List.of(
            new Entry(Action.SELECT_SCALARS, CommandId.SELECT_SCALARS),
            new Entry(Action.CLEAR, CommandId.CLEAR_SELECTION),
            new Entry(Action.ALIAS, CommandId.ALIAS),
            new Entry(Action.REPEAT, CommandId.REPEAT_FIELD),
            new Entry(Action.INCLUDE, CommandId.INCLUDE),
            new Entry(Action.SKIP, CommandId.SKIP),
            new Entry(Action.VARIABLE, CommandId.TOGGLE_VARIABLE),
            new Entry(Action.NULL, CommandId.TOGGLE_NULL));

    private final List<Command> all = new ArrayList<>();
    private final List<Command> others = new ArrayList<>();
    private List<Command> ofOperations = List.of();
    private ObservableValue<@Nullable BuilderLine> selected = new SimpleObjectProperty<>();
    private @Nullable ContextMenu menu;

    private record Entry(Action action, CommandId id) {}

    void addTo(
            Commands commands,
            ObservableValue<@Nullable BuilderLine> selected,
            Consumer<Action> perform,
            Runnable showDocs,
            List<Command> ofOperations) {
        this.selected = selected;
        this.ofOperations = ofOperations;
        Stream.of(CommandId.FOCUS_ROW, CommandId.EXTRACT_FRAGMENT)
                .map(commands::get)
                .forEach(others::add);
        for (Entry entry : ENTRIES) {
            all.add(Command.of(entry.id(), () -> perform.accept(entry.action()))
                    .enabledWhile(selected.map(line -> line.row().actions().contains(entry.action()))
                            .orElse(false)));
        }
        all.add(Command.of(CommandId.ROW_DOCS, showDocs)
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
        BuilderLine line = selected.getValue();
        boolean isOperation =
                line != null && line.path().depth() == 0 && !line.row().prefix().equals("fragment");
        for (Command command : Stream.of(isOperation ? ofOperations : List.<Command>of(), all, others)
                .flatMap(List::stream)
                .toList()) {
            if (command.enabled().getValue()) {
                MenuItem item = new MenuItem(command.id().label());
                item.setId("row-" + command.id());
                command.id().keys().stream().findFirst().ifPresent(item::setAccelerator);
                item.setOnAction(event -> command.run());
                menu.getItems().add(item);
            }
        }
        menu.show(anchor, Side.BOTTOM, 0, 2);
    }
}
