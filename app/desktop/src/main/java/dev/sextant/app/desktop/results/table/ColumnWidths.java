package dev.sextant.app.desktop.results.table;

import dev.sextant.app.results.table.ResultColumn;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where the columns of a table begin and end. A column fits its content until the user drags its edge. */
final class ColumnWidths {
    private static final double CHARACTER = 7.6;
    private static final double DIGIT = 8.4;
    private static final double PADDING = 28;
    private static final double NARROWEST = 40;
    private static final double WIDEST_FITTED = 340;

    private final Map<String, Double> dragged = new HashMap<>();
    private final Map<String, Double> fitted = new HashMap<>();
    private List<ResultColumn> columns = List.of();
    private double[] edges = {0};

    /** While events come in, columns only grow, so that they stand still. */
    void fit(TableContent table, List<ResultColumn> shown) {
        columns = shown;
        if (table.question.response() != null) {
            fitted.clear();
        }
        for (ResultColumn column : shown) {
            int characters = Math.max(column.name().length() + 2, table.widthOf(column));
            fitted.merge(
                    column.name(),
                    Math.min(WIDEST_FITTED, PADDING + characters * (column.numeric() ? DIGIT : CHARACTER)),
                    Math::max);
        }
    }

    /** Shares out whatever room the columns leave. */
    void fill(double room) {
        double spare =
                Math.max(0, room - columns.stream().mapToDouble(this::widthOf).sum());
        long free = columns.stream()
                .filter(column -> !dragged.containsKey(column.name()))
                .count();
        edges = new double[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            ResultColumn column = columns.get(i);
            edges[i + 1] = edges[i] + widthOf(column) + (dragged.containsKey(column.name()) ? 0 : spare / free);
        }
    }

    /** The left edge of a column, or with their number the right edge of the last. */
    double edge(int column) {
        return Math.floor(edges[column]);
    }

    int columnAt(double x) {
        int found = Arrays.binarySearch(edges, x);
        return Math.max(0, Math.min(columns.size() - 1, found < 0 ? -found - 2 : found));
    }

    void drag(int column, double rightEdge) {
        for (int i = 0; i < column; i++) {
            dragged.putIfAbsent(columns.get(i).name(), edges[i + 1] - edges[i]);
        }
        dragged.put(columns.get(column).name(), Math.max(NARROWEST, rightEdge - edges[column]));
    }

    private double widthOf(ResultColumn column) {
        return dragged.getOrDefault(column.name(), fitted.getOrDefault(column.name(), NARROWEST));
    }
}
