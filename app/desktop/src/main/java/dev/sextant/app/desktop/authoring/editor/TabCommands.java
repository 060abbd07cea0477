package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.jspecify.annotations.Nullable;

/** The commands that arrange, duplicate, close and reopen tabs, and the menu that offers them on a title. */
final class TabCommands {
    private static final List<List<CommandId>> MENU = List.of(
            List.of(CommandId.DUPLICATE_TAB, CommandId.MOVE_TAB_LEFT, CommandId.MOVE_TAB_RIGHT),
            List.of(
                    CommandId.CLOSE_TAB,
                    CommandId.CLOSE_OTHER_TABS,
                    CommandId.CLOSE_TABS_TO_RIGHT,
                    CommandId.CLOSE_SAVED_TABS,
                    CommandId.CLOSE_ALL_TABS),
            List.of(CommandId.REOPEN_TAB));

    private final AppState state;
    private final Commands commands;
    private @Nullable ContextMenu menu;

    TabCommands(AppState state, Commands commands) {
        this.state = state;
        this.commands = commands;
    }

    void add() {
        ObservableValue<Boolean> hasLeft = when(() -> index() > 0);
        ObservableValue<Boolean> hasRight =
                when(() -> index() < state.tabs.all().size() - 1);
        commands.add(Command.of(CommandId.DUPLICATE_TAB, () -> state.tabs.duplicate(state.tabs.current())));
        commands.add(Command.of(CommandId.MOVE_TAB_LEFT, () -> state.tabs.move(state.tabs.current(), index() - 1))
                .enabledWhile(hasLeft));
        commands.add(Command.of(CommandId.MOVE_TAB_RIGHT, () -> state.tabs.move(state.tabs.current(), index() + 1))
                .enabledWhile(hasRight));
        commands.add(closing(CommandId.CLOSE_OTHER_TABS, tab -> !tab.equals(state.tabs.current()))
                .enabledWhile(when(() -> state.tabs.all().size() > 1)));
        commands.add(
                closing(CommandId.CLOSE_TABS_TO_RIGHT, tab -> state.tabs.all().indexOf(tab) > index())
                        .enabledWhile(hasRight));
        commands.add(closing(CommandId.CLOSE_SAVED_TABS, tab -> !tab.edited().getValue()));
        commands.add(closing(CommandId.CLOSE_ALL_TABS, tab -> true));
        commands.add(Command.of(CommandId.REOPEN_TAB, state.files::reopen).enabledWhile(state.tabs.canReopen()));
    }

    /** Shows the menu for the current tab. */
    void showMenu(Node strip, ContextMenuEvent event) {
        if (menu == null) {
            menu = new ContextMenu();
            for (List<CommandId> group : MENU) {
                if (!menu.getItems().isEmpty()) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                menu.getItems().addAll(group.stream().map(commands::plainItem).toList());
            }
        }
        menu.hide();
        menu.show(strip.getScene().getWindow(), event.getScreenX(), event.getScreenY());
    }

    private Command closing(CommandId id, Predicate<OperationTab> which) {
        return Command.of(id, () -> state.files.closeAll(which));
    }

    private int index() {
        return state.tabs.all().indexOf(state.tabs.current());
    }

    private ObservableValue<Boolean> when(Callable<Boolean> condition) {
        return Bindings.createBooleanBinding(condition, state.tabs.all(), state.tabs.currentProperty());
    }
}
