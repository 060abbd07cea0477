package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.Views;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A line's number and its fold arrow. RichTextFX asks for a new one whenever a line changes or moves, so it has as few
 * nodes as possible, and no control.
 */
final class Gutter extends StackPane {
    private final Text number = new Text();
    private final ObservableValue<State> state;
    private final int line;
    private final Runnable toggle;
    private @Nullable Node arrow;

    /** How many digits the numbers have room for, and what the line has to do with folds. */
    record State(int digits, boolean hidden, boolean foldable, boolean folded) {}

    Gutter(int line, ObservableValue<State> state, Runnable toggle) {
        this.line = line;
        this.state = state;
        this.toggle = toggle;
        getStyleClass().add("gutter");
        number.getStyleClass().add("lineno");
        getChildren().add(number);
        this.state.subscribe(this::show);
    }

    private void show(State now) {
        String digits = Integer.toString(line + 1);
        number.setText(" ".repeat(Math.max(0, now.digits() - digits.length())) + digits);
        // A folded line has no height of its own, and its number must not give it one.
        Views.show(number, !now.hidden());
        setVisible(!now.hidden());
        if (arrow == null && now.foldable()) {
            arrow = newArrow();
            getChildren().add(arrow);
        }
        if (arrow != null) {
            arrow.setVisible(now.foldable());
            Views.state(arrow, "folded", now.folded());
        }
    }

    private Node newArrow() {
        Region made = Views.styled(new Region(), "fold-arrow");
        made.setOnMousePressed(event -> {
            event.consume();
            toggle.run();
        });
        return made;
    }
}
