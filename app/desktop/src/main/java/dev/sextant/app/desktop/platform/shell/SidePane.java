package dev.sextant.app.desktop.platform.shell;

import dev.sextant.app.desktop.platform.commands.CommandId;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * A pane that shares a region with others.
 *
 * @param id the command that shows it, whose label is its title
 * @param focus gives the focus to what matters in the pane
 * @param count shown beside the title unless it is zero
 * @param onlyWarnings whether what is counted has no error among it
 * @param available whether the pane is offered at all
 */
public record SidePane(
        CommandId id,
        Node content,
        Runnable focus,
        ObservableValue<? extends Number> count,
        ObservableValue<Boolean> onlyWarnings,
        ObservableValue<Boolean> available) {

    public static SidePane of(CommandId id, Node content, Runnable focus) {
        return new SidePane(
                id,
                content,
                focus,
                new SimpleIntegerProperty(),
                new SimpleBooleanProperty(),
                new SimpleBooleanProperty(true));
    }

    public SidePane counting(ObservableValue<? extends Number> things) {
        return new SidePane(id, content, focus, things, onlyWarnings, available);
    }

    public SidePane warningWhile(ObservableValue<Boolean> condition) {
        return new SidePane(id, content, focus, count, condition, available);
    }

    public SidePane availableWhile(ObservableValue<Boolean> condition) {
        return new SidePane(id, content, focus, count, onlyWarnings, condition);
    }
}
