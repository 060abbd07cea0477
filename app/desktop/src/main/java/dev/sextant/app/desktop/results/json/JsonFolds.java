package dev.sextant.app.desktop.results.json;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Which containers are folded, and so which line each row of the view shows. Immutable. */
final class JsonFolds {
    static final JsonFolds NONE = new JsonFolds(new TreeMap<>());

    /** A list with more items is folded whole, since each fold takes memory. */
    private static final int MOST = 20_000;

    /** The number of lines that each fold hides, by the line on which it starts. */
    private final SortedMap<Integer, Integer> hidden;

    // Of the folds that are not inside another: the line, the row, and how many lines it and those before it hide.
    private final int[] lines;
    private final int[] rows;
    private final int[] sums;

    private JsonFolds(SortedMap<Integer, Integer> hidden) {
        this.hidden = hidden;
        List<Integer> outer = new ArrayList<>();
        int end = -1;
        for (Map.Entry<Integer, Integer> fold : hidden.entrySet()) {
            if (fold.getKey() > end) {
                outer.add(fold.getKey());
                end = fold.getKey() + fold.getValue();
            }
        }
        lines = outer.stream().mapToInt(Integer::intValue).toArray();
        rows = new int[lines.length];
        sums = new int[lines.length + 1];
        for (int i = 0; i < lines.length; i++) {
            rows[i] = lines[i] - sums[i];
            sums[i + 1] = sums[i] + requireNonNull(hidden.get(lines[i]));
        }
    }

    /** Folds the items of the outermost lists, which leaves an outline of the result. */
    static JsonFolds outline(JsonValue root) {
        SortedMap<Integer, Integer> hidden = new TreeMap<>();
        outline(root, hidden);
        return new JsonFolds(hidden);
    }

    boolean isFolded(int line) {
        return hidden.containsKey(line);
    }

    JsonFolds with(JsonValue container, boolean folded) {
        SortedMap<Integer, Integer> next = new TreeMap<>(hidden);
        next.compute(container.line(), (line, old) -> folded && container.size() > 0 ? container.lines() - 1 : null);
        return new JsonFolds(next);
    }

    /** Opens whatever hides a line. */
    JsonFolds showing(int line) {
        SortedMap<Integer, Integer> next = new TreeMap<>(hidden);
        return next.entrySet().removeIf(fold -> fold.getKey() < line && line <= fold.getKey() + fold.getValue())
                ? new JsonFolds(next)
                : this;
    }

    int rowCount(int lineCount) {
        return lineCount - sums[lines.length];
    }

    int lineOf(int row) {
        return row + sums[countBelow(rows, row)];
    }

    /** The row of a line, or of the fold that hides it. */
    int rowOf(int line) {
        int before = countBelow(lines, line);
        return Math.max(line - sums[before], before == 0 ? 0 : rows[before - 1]);
    }

    private static int countBelow(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found < 0 ? -found - 1 : found;
    }

    private static void outline(JsonValue value, Map<Integer, Integer> hidden) {
        JsonValue parent = value.parent();
        boolean isItem = parent != null && parent.kind() == JsonValue.Kind.ARRAY;
        if (value.size() > 0 && (isItem || hidden.size() + value.size() > MOST)) {
            hidden.put(value.line(), value.lines() - 1);
        } else {
            value.children().forEach(child -> outline(child, hidden));
        }
    }
}
