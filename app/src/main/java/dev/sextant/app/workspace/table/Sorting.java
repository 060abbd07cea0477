package dev.sextant.app.workspace.table;

import dev.sextant.client.json.JsonValue;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An order of rows. Numbers go by their exact value, texts by their letters whatever their case and accents, and empty
 * cells come last either way. Equal rows keep their order.
 */
public record Sorting(Column column, boolean descending) {
    /** The rows whose keys are in memory at once. Such runs are sorted one by one, and then merged. */
    private static final int RUN = 50_000;

    private static final int KEY_LENGTH = 200;
    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    /** A row's sort key, and its place in the list that is being sorted. */
    private record Key(
            int place, int handle, boolean empty, @Nullable BigDecimal number, String text) {}

    /** Sorts handles of the rows. The array is changed. */
    public int[] sort(Rows rows, int[] handles) {
        return sort(rows, handles, RUN);
    }

    int[] sort(Rows rows, int[] handles, int run) {
        PriorityQueue<Key> heads = new PriorityQueue<>(this::compare);
        for (int start = 0; start < handles.length; start += run) {
            List<Key> keys = IntStream.range(start, Math.min(handles.length, start + run))
                    .mapToObj(place -> key(rows, handles, place))
                    .sorted(this::compare)
                    .toList();
            for (int i = 0; i < keys.size(); i++) {
                handles[start + i] = keys.get(i).handle();
            }
            heads.add(key(rows, handles, start));
        }
        if (heads.size() < 2) {
            return handles;
        }
        int[] merged = new int[handles.length];
        for (int i = 0; i < merged.length; i++) {
            Key least = heads.remove();
            merged[i] = least.handle();
            int next = least.place() + 1;
            if (next % run != 0 && next < handles.length) {
                heads.add(key(rows, handles, next));
            }
        }
        return merged;
    }

    private Key key(Rows rows, int[] handles, int place) {
        JsonValue cell = rows.cells(handles[place]).apply(column);
        if (cell == null || cell.kind() == JsonValue.Kind.NULL) {
            return new Key(place, handles[place], true, null, "");
        }
        BigDecimal number = cell.number().orElse(null);
        return new Key(place, handles[place], false, number, number == null ? letters(cell.text(KEY_LENGTH)) : "");
    }

    private int compare(Key first, Key second) {
        int order = Boolean.compare(first.empty(), second.empty());
        if (order == 0) {
            order = descending ? byValue(second, first) : byValue(first, second);
        }
        return order != 0 ? order : Integer.compare(first.place(), second.place());
    }

    private static int byValue(Key first, Key second) {
        BigDecimal one = first.number();
        BigDecimal other = second.number();
        if (one != null && other != null) {
            return one.compareTo(other);
        }
        return one == null && other == null ? first.text().compareTo(second.text()) : one == null ? 1 : -1;
    }

    private static String letters(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                String split = Normalizer.normalize(text, Normalizer.Form.NFD);
                return MARKS.matcher(split).replaceAll("").toLowerCase(Locale.ROOT);
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }
}
