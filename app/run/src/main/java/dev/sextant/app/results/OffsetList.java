package dev.sextant.app.results;

import dev.sextant.client.ClientException;
import java.util.Locale;
import java.util.stream.IntStream;

/** Collects one number for each match or row, up to what the heap can spare. */
public final class OffsetList {
    /** Each takes four bytes, and sorting needs several copies. */
    private static final long MOST = Math.min(Runtime.getRuntime().maxMemory() / 32, Integer.MAX_VALUE / 2);

    private final IntStream.Builder values = IntStream.builder();
    private int count;

    /** Adds one, and returns how many there are. */
    public int add(int value) {
        if (count == MOST) {
            throw new ClientException(
                    ClientException.Kind.TOO_LARGE,
                    String.format(Locale.ROOT, "There is memory for %,d rows or matches, and here are more.", MOST),
                    "Narrow the filter, or export the rows unsorted.");
        }
        values.add(value);
        return ++count;
    }

    public int[] toArray() {
        return values.build().toArray();
    }
}
