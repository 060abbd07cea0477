package dev.sextant.benchmarks;

import dev.sextant.benchmarks.engine.Engines;
import dev.sextant.benchmarks.growth.Growth;
import dev.sextant.benchmarks.process.ColdCommand;
import dev.sextant.benchmarks.process.DataDrivenSuite;
import dev.sextant.benchmarks.process.PackagedWindow;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.window.Leaks;
import dev.sextant.benchmarks.window.Typing;

/** Measures one part. Each has a process of its own, so that none warms or litters the next. */
public final class Main {
    private Main() {}

    /** The only argument names the part. */
    public static void main(String[] arguments) throws Exception {
        Report report = new Report(System.out);
        switch (arguments[0]) {
            case "engine" -> Engines.measure(report);
            case "command" -> ColdCommand.measure(report);
            case "tests" -> DataDrivenSuite.measure(report);
            case "window" -> PackagedWindow.measure(report);
            case "typing" -> Typing.measure(report);
            case "growth" -> Growth.measure(report);
            case "leaks" -> Leaks.measure(report);
            default -> throw new IllegalArgumentException("There is no part \"" + arguments[0] + "\".");
        }
    }
}
