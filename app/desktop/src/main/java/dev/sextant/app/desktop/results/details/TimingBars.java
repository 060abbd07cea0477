package dev.sextant.app.desktop.results.details;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.WireEvent;
import java.time.Duration;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The phases of an exchange as bars, each starting where the one before has ended. */
final class TimingBars extends GridPane {
    TimingBars() {
        setId("timings");
        ColumnConstraints bars = new ColumnConstraints();
        bars.setHgrow(Priority.ALWAYS);
        ColumnConstraints figures = new ColumnConstraints();
        figures.setHalignment(HPos.RIGHT);
        getColumnConstraints().addAll(new ColumnConstraints(), bars, figures);
    }

    void show(Map<WireEvent.Phase, Duration> timings) {
        getChildren().clear();
        Views.show(this, !timings.isEmpty());
        double total = Math.max(
                1, timings.values().stream().mapToLong(Duration::toNanos).sum());
        long start = 0;
        for (var timing : timings.entrySet()) {
            long nanos = timing.getValue().toNanos();
            addRow(
                    getRowCount(),
                    Views.rigid(Views.label(Messages.text("phase." + timing.getKey()), "muted")),
                    bar(start / total, nanos / total),
                    Views.rigid(new Label(UnitFormatter.fineTime(nanos))));
            start += nanos;
        }
    }

    private static Node bar(double from, double share) {
        Region bar = Views.styled(new Region(), "timing-bar");
        return new Pane(bar) {
            @Override
            protected void layoutChildren() {
                bar.resizeRelocate(
                        from * getWidth(), getHeight() / 4, Math.max(2, share * getWidth()), getHeight() / 2);
            }

            @Override
            protected double computePrefWidth(double height) {
                return 0;
            }
        };
    }
}
