package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.shell.PaneStack;
import dev.sextant.app.desktop.platform.toolkit.Views;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;

/** Shows a {@link ResultSummary} beside the titles of the result's panes. Where the figures have no room, the badge's tooltip has them. */
final class ResultSummaryView {

    private final PaneStack stack;
    private final Label badge = Views.rigid(Views.label("", "badge"));
    private final Tooltip tip = new Tooltip();
    private final Label figures = Views.label("", "muted");

    ResultSummaryView(PaneStack stack) {
        this.stack = stack;
        badge.setId("resultStatus");
        badge.setTooltip(tip);
        figures.setId("resultFigures");
        stack.setTrailing(badge, figures);
    }

    void show(ResultSummary summary) {
        // The count of a subscription's events changes in every frame, but seldom its width.
        boolean resized = !summary.badge().equals(badge.getText())
                || summary.figures().length() != figures.getText().length();
        badge.setText(summary.badge());
        Views.show(badge, !summary.badge().isEmpty());
        Views.state(badge, "good", summary.tone() == ResultSummary.StatusTone.GOOD);
        Views.state(badge, "neutral", summary.tone() == ResultSummary.StatusTone.NEUTRAL);
        figures.setText(summary.figures());
        tip.setText(summary.figures().isEmpty() ? summary.badge() : summary.figures());
        if (resized) {
            stack.fit();
        }
    }
}
