package dev.sextant.app.desktop.command;

import dev.sextant.app.desktop.toolkit.Messages;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;

/**
 * Something that the user can ask for.
 *
 * @param id names the command; its label is the message {@code command.<id>}
 * @param keys the first is shown in the menu; "Shortcut" is Ctrl, or Cmd on macOS
 */
public record Command(
        String id, MenuGroup group, Runnable action, List<KeyCombination> keys, ObservableValue<Boolean> enabled) {

    public static Command of(String id, MenuGroup group, Runnable action) {
        return new Command(id, group, action, List.of(), new SimpleBooleanProperty(true));
    }

    public Command withKeys(String... combinations) {
        return new Command(
                id,
                group,
                action,
                Stream.of(combinations).map(KeyCombination::valueOf).toList(),
                enabled);
    }

    public Command enabledWhile(ObservableValue<Boolean> condition) {
        return new Command(id, group, action, keys, condition);
    }

    public String label() {
        return Messages.text("command." + id);
    }

    /** The keys as the platform writes them. */
    public String keysText() {
        return keys.stream()
                .map(key -> key.getDisplayText().replace("↵", "Enter"))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Runs the action, unless the command is disabled. */
    public void run() {
        if (enabled.getValue()) {
            action.run();
        }
    }

    /** Makes a button another way to this command, with the keys in its tooltip. */
    public void attachTo(ButtonBase button) {
        button.setOnAction(event -> run());
        button.disableProperty().bind(enabled.map(on -> !on));
        button.setTooltip(new Tooltip(keys.isEmpty() ? label() : label() + " (" + keysText() + ")"));
        button.setAccessibleText(label());
    }
}
