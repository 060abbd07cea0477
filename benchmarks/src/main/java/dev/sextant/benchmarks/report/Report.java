package dev.sextant.benchmarks.report;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;

/** Prints Markdown tables, a row as soon as it is known. */
public final class Report {
    private final PrintStream out;

    /** A report to a stream. */
    public Report(PrintStream out) {
        this.out = out;
    }

    /** Starts a table whose rows compare Sextant with something. */
    public void table(String title, String ours, String other) {
        out.printf("%n| %s | %s | %s | Ratio | Target | |%n|---|---|---|---|---|---|%n", title, ours, other);
    }

    /** A figure beside another of the same unit. */
    public void compare(String work, String unit, double ours, double other, Target target) {
        double ratio = target.ratio().applyAsDouble(ours, other);
        row(
                work,
                amount(ours, unit),
                amount(other, unit),
                number(ratio),
                target.wording(),
                verdict(target.met().test(ratio)));
    }

    /** A figure that has a bound of its own. */
    public void below(String work, String unit, double ours, double bound) {
        row(work, amount(ours, unit), "", "", "below " + amount(bound, unit), verdict(ours < bound));
    }

    /** A figure with nothing to hold it to. */
    public void state(String work, String unit, double ours) {
        row(work, amount(ours, unit), "", "", "", "");
    }

    /** A number and its unit. */
    public static String amount(double value, String unit) {
        return number(value) + " " + unit;
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }

    private void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }
}
