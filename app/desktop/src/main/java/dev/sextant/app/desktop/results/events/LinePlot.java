package dev.sextant.app.desktop.results.events;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;

/** A line chart over time, with grid lines at round values. */
final class LinePlot extends Region {
    private static final double MARGIN = 16;
    private static final double FOOT = 34;
    private static final int MOST_RULES = 8;

    private final Polyline line = new Polyline();
    private final Circle dot = new Circle(3);
    private final Label start = Views.label("", "chart-label");
    private final Label end = Views.label("", "chart-label");
    private final List<Line> rules = new ArrayList<>();
    private final List<Label> marks = new ArrayList<>();
    private @Nullable ChartSeries series;

    LinePlot() {
        setId("chart");
        setAccessibleText(Messages.text("command.chart"));
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        line.getStyleClass().add("chart-line");
        dot.getStyleClass().add("chart-dot");
        for (int i = 0; i < MOST_RULES; i++) {
            rules.add(new Line());
            rules.get(i).getStyleClass().add("chart-rule");
            marks.add(Views.label("", "chart-label"));
        }
        getChildren().addAll(rules);
        getChildren().addAll(marks);
        getChildren().addAll(start, end, line, dot);
        getChildren().forEach(child -> child.setManaged(false));
    }

    void show(@Nullable ChartSeries next) {
        series = next == null || next.points().isEmpty() ? null : next;
        requestLayout();
    }

    /** From four to eight round values, of which the first and the last enclose a range. */
    static List<BigDecimal> scale(double low, double high) {
        double span = high > low ? high - low : Math.max(1, Math.abs(low) / 10);
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(span)) - 1);
        double units = span / unit.doubleValue();
        BigDecimal step = unit.multiply(BigDecimal.valueOf(units <= 10 ? 2 : units <= 25 ? 5 : units <= 50 ? 10 : 20));
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal value =
                BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        for (; values.size() < MOST_RULES; value = value.add(step)) {
            values.add(value);
            if (values.size() > 1 && value.compareTo(BigDecimal.valueOf(high)) >= 0) {
                break;
            }
        }
        return values;
    }

    @Override
    protected void layoutChildren() {
        ChartSeries shown = series;
        getChildren().forEach(child -> child.setVisible(shown != null));
        if (shown == null) {
            return;
        }
        List<BigDecimal> scale = scale(shown.lowest().value(), shown.highest().value());
        double left = MARGIN + label(scale) + 8;
        double right = getWidth() - MARGIN;
        double bottom = getHeight() - FOOT;
        double least = scale.get(0).doubleValue();
        double range = Math.max(Double.MIN_NORMAL, scale.get(scale.size() - 1).doubleValue() - least);
        for (int i = 0; i < scale.size(); i++) {
            double y = Math.rint(bottom - (bottom - MARGIN) * i / (scale.size() - 1)) + 0.5;
            rules.get(i).setStartX(left);
            rules.get(i).setEndX(right);
            rules.get(i).setLayoutY(y);
            marks.get(i)
                    .relocate(
                            left - 8 - marks.get(i).getWidth(),
                            Math.rint(y - marks.get(i).getHeight() / 2));
        }
        Instant first = shown.points().get(0).time();
        double length =
                Math.max(1, Duration.between(first, shown.latest().time()).toNanos());
        List<Double> corners = new ArrayList<>();
        for (ChartSeries.DataPoint point : shown.points()) {
            dot.setCenterX(left
                    + (right - left) * Duration.between(first, point.time()).toNanos() / length);
            dot.setCenterY(bottom - (bottom - MARGIN) * ((point.value() - least) / range));
            corners.addAll(List.of(dot.getCenterX(), dot.getCenterY()));
        }
        line.getPoints().setAll(corners);
        write(start, EventList.TIME.format(first.atZone(ZoneId.systemDefault())))
                .relocate(left, bottom + 8);
        write(end, EventList.TIME.format(shown.latest().time().atZone(ZoneId.systemDefault())));
        end.relocate(right - end.getWidth(), bottom + 8);
    }

    /** Writes the values beside the rules, and returns the width of the longest. */
    private double label(List<BigDecimal> scale) {
        double widest = 0;
        for (int i = 0; i < MOST_RULES; i++) {
            rules.get(i).setVisible(i < scale.size());
            BigDecimal value = i < scale.size() ? scale.get(i).stripTrailingZeros() : null;
            String text = value == null ? "" : Math.abs(value.scale()) > 9 ? value.toString() : value.toPlainString();
            widest = Math.max(widest, write(marks.get(i), text).getWidth());
        }
        return widest;
    }

    private static Label write(Label label, String text) {
        label.setText(text);
        label.autosize();
        return label;
    }
}
