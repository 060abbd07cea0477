package dev.sextant.app.desktop.platform.commands;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/**
 * An action that the user can invoke from a menu or with a shortcut.
 *
 * @param ticked whether its menu item has a tick; null if it never has
 */
public record Command(
        CommandId id,
        Runnable action,
        ObservableValue<Boolean> enabled,
        @Nullable ObservableValue<Boolean> ticked) {
    public static Command of(CommandId id, Runnable action) {
        return new Command(id, action, new SimpleBooleanProperty(true), null);
    }

    public Command enabledWhile(ObservableValue<Boolean> condition) {
        return new Command(id, action, condition, ticked);
    }

    public Command tickedWhile(ObservableValue<Boolean> condition) {
        return new Command(id, action, enabled, condition);
    }

    /** Runs the action, unless the command is disabled. */
    public void run() {
        if (enabled.getValue()) {
            action.run();
        }
    }

    /** Binds a button to this command, with the keys in its tooltip. */
    public void attachTo(ButtonBase button) {
        button.setOnAction(event -> run());
        button.disableProperty().bind(enabled.map(on -> !on));
        button.setTooltip(new Tooltip(id.label() + (id.keys().isEmpty() ? "" : " (" + id.keysText() + ")")));
        button.setAccessibleText(id.label());
    }
}
