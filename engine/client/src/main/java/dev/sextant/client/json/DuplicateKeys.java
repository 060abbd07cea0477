package dev.sextant.client.json;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Finds the members that a later one with the same key replaces, while a text is indexed. For one thread. */
final class DuplicateKeys {
    private final Cursor in;
    private final BitSet replaced = new BitSet(0);

    // The keys of the objects that are open. An entry is a key's hash, above its place in the offsets.
    private long[] entries = new long[32];
    private int[] offsets = new int[32];
    private int count;

    DuplicateKeys(Store store) {
        in = new Cursor(store, 0);
    }

    /** Takes note of the valid key at an offset. */
    void add(int offset) {
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, 2 * count);
            offsets = Arrays.copyOf(offsets, 2 * count);
        }
        in.position = offset;
        entries[count] = ((long) in.hashOfString() << Integer.SIZE) | count;
        offsets[count++] = offset;
    }

    /** Ends the object that has the last so many keys. */
    void closeObject(int size) {
        int end = count;
        count -= size;
        if (mayHaveEqualHashes(end)) {
            Arrays.sort(entries, count, end);
            for (int from = count, to = from + 1; from < end; from = to++) {
                while (to < end && hashAt(to) == hashAt(from)) {
                    to++;
                }
                if (to - from > 1) {
                    compare(from, to);
                }
            }
        }
    }

    /** The offsets of their bytes, from each one's key up to the next key. */
    BitSet replaced() {
        return replaced;
    }

    /** Nearly every object is small, and comparing its pairs is quicker than sorting it. */
    private boolean mayHaveEqualHashes(int end) {
        boolean may = end - count > 16;
        for (int i = count + 1; i < end && !may; i++) {
            for (int j = count; j < i; j++) {
                may |= hashAt(i) == hashAt(j);
            }
        }
        return may;
    }

    private void compare(int from, int to) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = from; i < to; i++) {
            int place = (int) entries[i];
            in.position = offsets[place];
            Integer earlier = places.put(in.string(Integer.MAX_VALUE), place);
            if (earlier != null) {
                replaced.set(offsets[earlier], offsets[earlier + 1]);
            }
        }
    }

    private int hashAt(int entry) {
        return (int) (entries[entry] >> Integer.SIZE);
    }
}
