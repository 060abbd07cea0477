package dev.sextant.app.desktop.platform.commands;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** All commands of a window. */
public final class Commands {
    private final Map<CommandId, Command> byId = new EnumMap<>(CommandId.class);

    private @Nullable Scene scene;

    private record Claim(CommandId id) {}

    /** Gives a command, such as Copy or Find, another action for as long as the focus is inside a node. */
    public static void claim(Node node, CommandId id, Runnable action) {
        node.getProperties().put(new Claim(id), action);
    }

    /** Makes a node an editor: while it has the focus, the keys for lines and selections go to their commands. */
    public static void useEditorKeys(Node node) {
        KeyDispatch.markEditor(node);
    }

    /** Gives a command its action, which only one feature may do. */
    public Command add(Command given) {
        Command command = new Command(given.id(), () -> actionFor(given).run(), given.enabled(), given.ticked());
        if (byId.putIfAbsent(command.id(), command) != null) {
            throw new IllegalArgumentException(command.id() + " has an action already");
        }
        return command;
    }

    /** The command with an id, which must have been added. */
    public Command get(CommandId id) {
        return requireNonNull(byId.get(id), id::toString);
    }

    /** Runs another feature's command. */
    public void run(CommandId id) {
        get(id).run();
    }

    /** A button of a notice that runs a command. */
    public Notice.Action action(CommandId id) {
        return new Notice.Action(id.label(), () -> run(id));
    }

    /** The commands in the order of the menus. */
    public List<Command> all() {
        return List.copyOf(byId.values());
    }

    /** The menus that hold every command. */
    public List<Menu> menus() {
        return byId.keySet().stream()
                .collect(Collectors.groupingBy(id -> id.group().menuKey(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(menu -> new Menu(
                        Messages.text(menu.getKey()),
                        null,
                        entries(menu.getValue()).toArray(MenuItem[]::new)))
                .toList();
    }

    /** One more menu item for a command, as for a context menu. */
    public MenuItem item(CommandId id) {
        return item(get(id));
    }

    /** Items for a menu, with a separator wherever the group changes. */
    public List<MenuItem> items(List<CommandId> ids) {
        List<MenuItem> items = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            if (i > 0 && ids.get(i).group() != ids.get(i - 1).group()) {
                items.add(new SeparatorMenuItem());
            }
            items.add(item(ids.get(i)));
        }
        return items;
    }

    /** An item for a menu that is made anew each time it opens, or that must not claim the command's keys. */
    public MenuItem plainItem(CommandId id) {
        Command command = get(id);
        MenuItem item = new MenuItem(command.id().label());
        item.setId("item-" + id);
        item.setOnAction(event -> command.run());
        item.disableProperty().bind(command.enabled().map(on -> !on));
        return item;
    }

    /** Makes the keys work wherever the focus is in a scene. */
    public void listenTo(Scene window) {
        scene = window;
        KeyDispatch dispatch = new KeyDispatch(byId.values());
        scene.addEventFilter(KeyEvent.ANY, dispatch);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, dispatch::keepFromMenus);
    }

    /** The items and submenus of one menu. Submenus that follow one another have no separator between them. */
    private List<MenuItem> entries(List<CommandId> ids) {
        List<MenuItem> entries = new ArrayList<>();
        for (int from = 0, to = 0; from < ids.size(); from = to) {
            String submenu = ids.get(from).group().submenuKey();
            while (to < ids.size() && ids.get(to).group().submenuKey().equals(submenu)) {
                to++;
            }
            if (from > 0 && (submenu.isEmpty() || !(entries.get(entries.size() - 1) instanceof Menu))) {
                entries.add(new SeparatorMenuItem());
            }
            List<MenuItem> items = items(ids.subList(from, to));
            if (submenu.isEmpty()) {
                entries.addAll(items);
            } else {
                Menu menu = new Menu(Messages.text(submenu), null, items.toArray(MenuItem[]::new));
                menu.setId(submenu.replace('.', '-'));
                entries.add(menu);
            }
        }
        return entries;
    }

    private Runnable actionFor(Command command) {
        for (Node node = scene == null ? null : scene.getFocusOwner(); node != null; node = node.getParent()) {
            if (node.hasProperties() && node.getProperties().get(new Claim(command.id())) instanceof Runnable own) {
                return own;
            }
        }
        return command.action();
    }

    private static MenuItem item(Command command) {
        ObservableValue<Boolean> ticked = command.ticked();
        MenuItem item = ticked == null ? new MenuItem() : tickedItem(ticked);
        item.setText(command.id().label());
        item.setId("command-" + command.id());
        item.setOnAction(event -> command.run());
        item.disableProperty().bind(command.enabled().map(on -> !on));
        command.id().keys().stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }

    private static MenuItem tickedItem(ObservableValue<Boolean> ticked) {
        CheckMenuItem item = new CheckMenuItem();
        ticked.subscribe(item::setSelected);
        // A click flips the tick by itself, also where the command changes nothing.
        item.addEventHandler(ActionEvent.ACTION, event -> item.setSelected(ticked.getValue()));
        return item;
    }
}
