package dev.sextant.mock.generated;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Chance without state. Each value's dice derive from its parent's, so a value does not depend on what else is
 * selected or on the order in which fields are resolved.
 */
record Dice(long seed) {
    /** The dice for one part of what these are for. */
    Dice derive(long part) {
        return new Dice(new SplittableRandom(new SplittableRandom(seed).nextLong() + part).nextLong());
    }

    /** A number from 0 up to, but not including, the bound. */
    int below(int bound) {
        return Math.floorMod(seed, bound);
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
