package dev.sextant.benchmarks.report;

import java.util.ArrayList;
import java.util.List;

/** Repeated measurements of one thing. */
public final class Samples {
    private final List<Double> values = new ArrayList<>();

    /** The milliseconds since a reading of {@link System#nanoTime()}. */
    public static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    /** Adds one. */
    public void add(double value) {
        values.add(value);
    }

    /** The middle one. */
    public double median() {
        return percentile(50);
    }

    /** The smallest that so many in a hundred do not exceed. */
    public double percentile(int percent) {
        return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
    }
}
