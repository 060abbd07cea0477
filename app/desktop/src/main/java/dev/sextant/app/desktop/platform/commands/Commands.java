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
import javafx.scene.Node;
import javafx.scene.Scene;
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

    /** Gives a command its action, which only one feature may do. */
    public Command add(Command given) {
        Command command = new Command(given.id(), () -> actionFor(given).run(), given.enabled());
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
                        items(menu.getValue()).toArray(MenuItem[]::new)))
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
        scene.addEventFilter(KeyEvent.ANY, new KeyDispatch(byId.values()));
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
        MenuItem item = new MenuItem(command.id().label());
        item.setId("command-" + command.id());
        item.setOnAction(event -> command.run());
        item.disableProperty().bind(command.enabled().map(on -> !on));
        command.id().keys().stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }
}
