package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.shell.PaneStack;
import dev.sextant.app.desktop.toolkit.Views;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;

/** Shows a {@link Summary} beside the titles of the result's panes. Where the figures have no room, the badge's tooltip has them. */
final class SummaryView {

    private final PaneStack stack;
    private final Label badge = Views.rigid(Views.label("", "badge"));
    private final Tooltip tip = new Tooltip();
    private final Label figures = Views.label("", "muted");

    SummaryView(PaneStack stack) {
        this.stack = stack;
        badge.setId("resultStatus");
        badge.setTooltip(tip);
        figures.setId("resultFigures");
        stack.setTrailing(badge, figures);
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
            stack.fit();
        }
    }
}
