package dev.sextant.app.desktop.platform.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ranges of a text with a style class each, in order and without overlap. There may be millions, hence arrays. */
public final class Highlights {
    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private final List<String> styles = new ArrayList<>();

    public void add(int start, int end, String styleClass) {
        int size = styles.size();
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, size * 2);
            ends = Arrays.copyOf(ends, size * 2);
        }
        starts[size] = start;
        ends[size] = end;
        styles.add(styleClass);
    }

    /** The style class of each character of a range, or null where there is none. */
    @Nullable
    String[] stylesOf(int from, int to) {
        @Nullable String[] result = new String[to - from];
        int found = Arrays.binarySearch(ends, 0, styles.size(), from);
        for (int i = found >= 0 ? found + 1 : -found - 1; i < styles.size() && starts[i] < to; i++) {
            Arrays.fill(result, Math.max(starts[i], from) - from, Math.min(ends[i], to) - from, styles.get(i));
        }
        return result;
    }
}
