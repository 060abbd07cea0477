package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.shell.PaneStack;
import dev.sextant.app.desktop.toolkit.Views;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;

/** Shows a {@link Summary} beside the titles of the result's panes, and makes room for it. */
final class SummaryView {
    /** For wider digits, and for the bold of a longer title. */
    private static final double SLACK = 6;

    private final PaneStack stack;
    private final Label badge = Views.rigid(Views.label("", "badge"));
    private final Tooltip tip = new Tooltip();
    private final Label figures = Views.label("", "muted");

    SummaryView(PaneStack stack) {
        this.stack = stack;
        badge.setId("resultStatus");
        badge.setTooltip(tip);
        figures.setId("resultFigures");
        stack.addTrailing(badge);
        stack.addTrailing(figures);
        stack.widthProperty().subscribe(this::fit);
        stack.onTitlesChanged(this::fit);
    }

    void show(Summary summary) {
        // The count of a subscription's events changes in every frame, but seldom its width.
        boolean resized = !summary.badge().equals(badge.getText())
                || summary.figures().length() != figures.getText().length();
        badge.setText(summary.badge());
        Views.show(badge, !summary.badge().isEmpty());
        Views.state(badge, "good", summary.tone() == Summary.Tone.GOOD);
        Views.state(badge, "neutral", summary.tone() == Summary.Tone.NEUTRAL);
        figures.setText(summary.figures());
        tip.setText(summary.figures().isEmpty() ? summary.badge() : summary.figures());
        if (resized) {
            fit();
        }
    }

    /** Where room is short the titles move together, and then the figures leave theirs to the badge's tooltip. */
    private void fit() {
        Views.state(stack, "narrow", false);
        Views.state(stack, "crowded", false);
        Views.show(figures, true);
        Views.state(stack, "narrow", overflows());
        Views.state(stack, "crowded", overflows());
        Views.show(figures, !overflows());
    }

    private boolean overflows() {
        if (stack.getWidth() == 0) {
            return false;
        }
        Node strip = stack.getTop();
        strip.applyCss();
        return strip.prefWidth(-1) + SLACK > stack.getWidth();
    }
}
