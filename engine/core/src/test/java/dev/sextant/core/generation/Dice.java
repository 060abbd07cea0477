package dev.sextant.core.generation;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Random choices. */
public final class Dice {
    private Dice() {}

    /** Close seeds give {@link Random} close first values, so they are scrambled. */
    public static Random seeded(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    public static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
