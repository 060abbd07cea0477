package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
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

    private final TabsModel tabs;
    private final TabFiles files;
    private final Commands commands;
    private @Nullable ContextMenu menu;

    TabCommands(TabsModel tabs, TabFiles files, Commands commands) {
        this.tabs = tabs;
        this.files = files;
        this.commands = commands;
    }

    void add() {
        ObservableValue<Boolean> hasLeft = when(() -> index() > 0);
        ObservableValue<Boolean> hasRight = when(() -> index() < tabs.all().size() - 1);
        commands.add(Command.of(CommandId.DUPLICATE_TAB, () -> tabs.duplicate(tabs.current())));
        commands.add(Command.of(CommandId.MOVE_TAB_LEFT, () -> tabs.move(tabs.current(), index() - 1))
                .enabledWhile(hasLeft));
        commands.add(Command.of(CommandId.MOVE_TAB_RIGHT, () -> tabs.move(tabs.current(), index() + 1))
                .enabledWhile(hasRight));
        commands.add(closing(CommandId.CLOSE_OTHER_TABS, tab -> !tab.equals(tabs.current()))
                .enabledWhile(when(() -> tabs.all().size() > 1)));
        commands.add(closing(CommandId.CLOSE_TABS_TO_RIGHT, tab -> tabs.all().indexOf(tab) > index())
                .enabledWhile(hasRight));
        commands.add(closing(CommandId.CLOSE_SAVED_TABS, tab -> !tab.edited().getValue()));
        commands.add(closing(CommandId.CLOSE_ALL_TABS, tab -> true));
        commands.add(Command.of(CommandId.REOPEN_TAB, files::reopen).enabledWhile(tabs.canReopen()));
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
        return Command.of(id, () -> files.closeAll(which));
    }

    private int index() {
        return tabs.all().indexOf(tabs.current());
    }

    private ObservableValue<Boolean> when(Callable<Boolean> condition) {
        return Bindings.createBooleanBinding(condition, tabs.all(), tabs.currentProperty());
    }
}
