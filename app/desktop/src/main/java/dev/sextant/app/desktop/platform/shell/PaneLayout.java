package dev.sextant.app.desktop.platform.shell;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.storage.UserSettings;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Which of the panes around the editor are in the window, and where the dividers between them stand. A hidden pane comes
 * back as soon as a command shows something in it.
 */
final class PaneLayout {
    private static final String HIDDEN = "panes.hidden";

    /** The least share of the width that is kept for the editor when a pane comes back. */
    private static final double EDITOR_SHARE = 0.15;

    private final SplitPane columns;
    private final SplitPane rows;
    private final Map<Shell.Side, PaneStack> stacks;
    private final ObservableSet<Shell.Side> hidden = FXCollections.observableSet(EnumSet.noneOf(Shell.Side.class));
    private final BooleanProperty maximized = new SimpleBooleanProperty();
    private final Commands commands;

    /** As they stand with every pane shown. */
    private double[] columnDividers;

    private double[] rowDividers;

    PaneLayout(SplitPane columns, SplitPane rows, Map<Shell.Side, PaneStack> stacks, Commands commands) {
        this.columns = columns;
        this.rows = rows;
        this.stacks = stacks;
        this.commands = commands;
        columnDividers = columns.getDividerPositions();
        rowDividers = rows.getDividerPositions();
        stacks.forEach((side, stack) -> Views.onNeeded(stack, () -> show(side)));
        Views.onNeeded(rows, this::restoreEditor);
        for (SplitPane split : List.of(columns, rows)) {
            // Each time that a window manager resizes the window, JavaFX shifts the dividers a little. Only a drag
            // should.
            split.layoutBoundsProperty().subscribe((before, now) -> placeDividers(split));
            split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
                if (event.getTarget() instanceof Node target && isDividerOf(split, target)) {
                    noteDividers(split);
                }
            });
        }
    }

    /** Adds the commands, and returns their buttons. */
    Node addCommands() {
        HBox buttons = Views.styled(
                new HBox(
                        toggle(CommandId.TOGGLE_LEFT_PANE, Shell.Side.LEFT, 0),
                        toggle(CommandId.TOGGLE_BOTTOM_PANE, Shell.Side.BELOW, 270),
                        toggle(CommandId.TOGGLE_RESULT_PANE, Shell.Side.RIGHT, 180),
                        button(
                                CommandId.MAXIMIZE_RESULT,
                                this::toggleMaximized,
                                maximized,
                                new FontIcon(Feather.MAXIMIZE_2))),
                "layout-buttons");
        return Views.rigid(buttons);
    }

    boolean isResultMaximized() {
        return maximized.get();
    }

    /** Takes the layout from the settings, and keeps the hidden panes there from now on. */
    void restore(UserSettings settings) {
        columnDividers = settings.numbers(keyOf(columns), 2).orElse(columnDividers);
        rowDividers = settings.numbers(keyOf(rows), 1).orElse(rowDividers);
        List<String> names = List.of(settings.get(HIDDEN).orElse("").split(" ", -1));
        stacks.keySet().stream().filter(side -> names.contains(side.name())).forEach(hidden::add);
        hidden.subscribe(
                () -> settings.put(HIDDEN, hidden.stream().map(Enum::name).collect(Collectors.joining(" "))));
        arrange();
    }

    void rememberDividers(UserSettings settings) {
        settings.putNumbers(keyOf(columns), columnDividers);
        settings.putNumbers(keyOf(rows), rowDividers);
    }

    private Node toggle(CommandId id, Shell.Side side, double rotation) {
        FontIcon icon = new FontIcon(Feather.SIDEBAR);
        icon.setRotate(rotation);
        Runnable action = () -> {
            if (isShown(side)) {
                hide(side);
            } else {
                show(side);
            }
        };
        return button(id, action, Bindings.createBooleanBinding(() -> isShown(side), hidden, maximized), icon);
    }

    private Node button(CommandId id, Runnable action, ObservableValue<Boolean> on, Node icon) {
        Button button = new Button("", icon);
        button.setId(id.toString());
        button.getStyleClass().setAll("layout-button");
        button.setFocusTraversable(false);
        commands.add(Command.of(id, action).tickedWhile(on)).attachTo(button);
        on.subscribe(now -> Views.state(button, "on", now));
        return button;
    }

    private boolean isShown(Shell.Side side) {
        return maximized.get() ? side == Shell.Side.RIGHT : !hidden.contains(side);
    }

    private void show(Shell.Side side) {
        if (!isShown(side)) {
            maximized.set(false);
            hidden.remove(side);
            arrange();
        }
    }

    private void hide(Shell.Side side) {
        boolean losesFocus = maximized.get() || holdsFocus(stack(side));
        maximized.set(false);
        hidden.add(side);
        arrange();
        if (losesFocus) {
            commands.run(CommandId.EDITOR);
        }
    }

    private void toggleMaximized() {
        if (maximized.get()) {
            restoreEditor();
            commands.run(CommandId.EDITOR);
        } else {
            boolean losesFocus = !holdsFocus(stack(Shell.Side.RIGHT));
            maximized.set(true);
            arrange();
            if (losesFocus) {
                stack(Shell.Side.RIGHT).focusShown();
            }
        }
    }

    private void restoreEditor() {
        if (maximized.get()) {
            maximized.set(false);
            arrange();
        }
    }

    private void arrange() {
        include(columns, stack(Shell.Side.RIGHT), isShown(Shell.Side.RIGHT), false);
        include(columns, rows, !maximized.get(), true);
        include(columns, stack(Shell.Side.LEFT), isShown(Shell.Side.LEFT), true);
        include(rows, stack(Shell.Side.BELOW), !hidden.contains(Shell.Side.BELOW), false);
        placeDividers(columns);
        placeDividers(rows);
    }

    /** The parts that stay are not touched, so that they keep the focus. */
    private static void include(SplitPane split, Node part, boolean wanted, boolean first) {
        if (!wanted) {
            split.getItems().remove(part);
        } else if (!split.getItems().contains(part)) {
            split.getItems().add(first ? 0 : split.getItems().size(), part);
            // What is inside a control gets into the scene, and can take the focus, only once that has its skin.
            part.applyCss();
        }
    }

    private void placeDividers(SplitPane split) {
        double[] all = split.equals(rows) ? rowDividers : columnDividers;
        int first = firstDivider(split);
        for (int i = 0; i < split.getDividers().size(); i++) {
            split.setDividerPosition(i, all[first + i]);
        }
    }

    private void noteDividers(SplitPane split) {
        double[] now = split.getDividerPositions();
        System.arraycopy(now, 0, split.equals(rows) ? rowDividers : columnDividers, firstDivider(split), now.length);
        if (hidden.contains(Shell.Side.LEFT)) {
            columnDividers[0] = Math.min(columnDividers[0], columnDividers[1] - EDITOR_SHARE);
        } else if (hidden.contains(Shell.Side.RIGHT)) {
            columnDividers[1] = Math.max(columnDividers[1], columnDividers[0] + EDITOR_SHARE);
        }
    }

    private int firstDivider(SplitPane split) {
        return split.equals(columns) && !split.getItems().contains(stack(Shell.Side.LEFT)) ? 1 : 0;
    }

    private PaneStack stack(Shell.Side side) {
        return requireNonNull(stacks.get(side));
    }

    private boolean holdsFocus(Node part) {
        return Stream.iterate(columns.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .anyMatch(part::equals);
    }

    private static boolean isDividerOf(SplitPane split, Node target) {
        return Stream.iterate(target, Objects::nonNull, Node::getParent)
                .anyMatch(node ->
                        split.equals(node.getParent()) && node.getStyleClass().contains("split-pane-divider"));
    }

    private static String keyOf(SplitPane split) {
        return "dividers." + split.getId();
    }
}
