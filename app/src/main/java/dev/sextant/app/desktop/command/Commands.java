package dev.sextant.app.desktop.command;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.toolkit.Messages;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** All commands of a window. */
public final class Commands {
    private final Map<String, Command> byId = new LinkedHashMap<>();

    private @Nullable Scene scene;

    private record Claim(String id) {}

    /** Gives a command, such as Copy or Find, another action for as long as the focus is inside a node. */
    public static void claim(Node node, String id, Runnable action) {
        node.getProperties().put(new Claim(id), action);
    }

    /** Adds a command, refusing one whose id or keys are taken. */
    public Command add(Command given) {
        Command command =
                new Command(given.id(), given.group(), () -> actionFor(given).run(), given.keys(), given.enabled());
        for (Command other : byId.values()) {
            if (other.id().equals(command.id()) || !Collections.disjoint(other.keys(), command.keys())) {
                throw new IllegalArgumentException(command.id() + " has the id or a key of " + other.id());
            }
        }
        byId.put(command.id(), command);
        return command;
    }

    /** The command with an id, which must have been added. */
    public Command get(String id) {
        return requireNonNull(byId.get(id), id);
    }

    /** Runs another feature's command. */
    public void run(String id) {
        requireNonNull(byId.get(id), id).run();
    }

    /** The keys of a command, as the platform writes them. */
    public String keys(String id) {
        return requireNonNull(byId.get(id), id).keysText();
    }

    /** The commands in the order of the menus. */
    public List<Command> all() {
        return byId.values().stream()
                .sorted(Comparator.comparing(Command::group))
                .toList();
    }

    /** The menus that hold every command. */
    public List<Menu> menus() {
        Map<String, Menu> menus = new LinkedHashMap<>();
        MenuGroup previous = null;
        for (Command command : all()) {
            Menu menu = menus.computeIfAbsent(command.group().menuKey(), key -> new Menu(Messages.text(key)));
            if (command.group() != previous && !menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().add(item(command));
            previous = command.group();
        }
        return List.copyOf(menus.values());
    }

    /** One more menu item for a command, as for a context menu. */
    public MenuItem item(String id) {
        return item(requireNonNull(byId.get(id), id));
    }

    /** An item for a menu that is made anew each time it opens, or that must not claim the command's keys. */
    public MenuItem plainItem(String id) {
        Command command = get(id);
        MenuItem item = new MenuItem(command.label());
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
        MenuItem item = new MenuItem(command.label());
        item.setId("command-" + command.id());
        item.setOnAction(event -> command.run());
        item.disableProperty().bind(command.enabled().map(on -> !on));
        command.keys().stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }
}
