package dev.sextant.benchmarks.report;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;

/**
 * What a figure is held to.
 *
 * @param wording the target as the table shows it
 * @param ratio what the target is about, from Sextant's figure and the peer's
 * @param met whether a ratio is good enough
 */
public record Target(String wording, DoubleBinaryOperator ratio, DoublePredicate met) {
    /** The peer must take at least so many times as long. */
    public static Target timesAsFast(double factor) {
        return new Target(
                Report.number(factor) + " times as fast", (ours, peer) -> peer / ours, ratio -> ratio >= factor);
    }

    /** Sextant's figure may be at most so many times the other. */
    public static Target atMost(double factor) {
        return new Target("at most " + Report.number(factor), (ours, peer) -> ours / peer, ratio -> ratio <= factor);
    }
}
