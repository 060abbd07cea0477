package dev.sextant.client.json;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered about a JSON text: the extents of only those values that take long to scan. Any other value is
 * scanned again when it is needed, which takes about {@link #STRIDE} bytes at most, so the index is a few thousandths
 * of the text.
 */
final class Index {
    static final int STRIDE = 4_096;

    final Store store;

    private final Extent[] extents;
    private final int[] starts;

    /** By what a child can be looked up. Each is a column of an extent's marks. */
    enum Key {
        OFFSET(0),
        POSITION(1),
        LINE(2);

        static final int COUNT = 3;

        final int column;

        Key(int column) {
            this.column = column;
        }
    }

    /** A long string or a large container. A mark is the offset, position and relative line of one of its children. */
    static final class Extent {
        final int start;
        final int end;
        final int size;
        final int lines;
        final int[] marks;

        Extent(int start, int end, int size, int lines, int[] marks) {
            this.start = start;
            this.end = end;
            this.size = size;
            this.lines = lines;
            this.marks = marks;
        }

        /** Where in {@link #marks} the last mark at or before a value starts; negative if there is none. */
        int markBefore(Key key, int value) {
            int low = 0;
            int high = marks.length / Key.COUNT;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (marks[middle * Key.COUNT + key.column] <= value) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return (low - 1) * Key.COUNT;
        }
    }

    Index(Store store, List<Extent> found) {
        this.store = store;
        extents = found.toArray(new Extent[0]);
        Arrays.sort(extents, Comparator.comparingInt(extent -> extent.start));
        starts = new int[extents.length];
        Arrays.setAll(starts, i -> extents[i].start);
    }

    @Nullable
    Extent extentAt(int start) {
        int found = Arrays.binarySearch(starts, start);
        return found < 0 ? null : extents[found];
    }

    /** The first extent that starts at or after an offset. */
    @Nullable
    Extent extentFrom(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int next = found < 0 ? -found - 1 : found;
        return next < extents.length ? extents[next] : null;
    }
}
