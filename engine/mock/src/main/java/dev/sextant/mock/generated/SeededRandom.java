package dev.sextant.mock.generated;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A random value derived from a seed and a key. Each value's seed derives from its parent's, so a value does not depend
 * on what else is selected or on the order in which fields are resolved.
 */
record SeededRandom(long seed) {
    /** The random value for a key under this one. */
    SeededRandom derive(long part) {
        return new SeededRandom(new SplittableRandom(new SplittableRandom(seed).nextLong() + part).nextLong());
    }

    /** Not by {@code hashCode}, which is the same for texts as close as "Aa" and "BB". */
    SeededRandom derive(String part) {
        long hash = 0;
        for (int i = 0; i < part.length(); i++) {
            hash = hash * 1_000_003 + part.charAt(i);
        }
        return derive(hash);
    }

    /** A number from 0 up to, but not including, the bound. */
    int below(int bound) {
        return Math.floorMod(seed, bound);
    }

    /** A number from the least to the most. */
    int between(int least, int most) {
        return least + below(most - least + 1);
    }

    /** True with this probability. */
    boolean chance(double share) {
        return (seed >>> 11) * 0x1p-53 < share;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
