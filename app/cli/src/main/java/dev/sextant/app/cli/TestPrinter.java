package dev.sextant.app.cli;

import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.testing.Coverage;
import dev.sextant.app.testing.StepTimings;
import dev.sextant.app.testing.TestReports;
import dev.sextant.app.testing.TestResult;
import dev.sextant.client.json.Json;
import dev.sextant.core.schema.OutputField;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Prints the results of {@code test} as they come: nothing for one that passes, and all that is known of one that does not. */
final class TestPrinter implements Consumer<TestResult> {
    private static final String RED = "\u001B[31m";
    private static final String GREEN = "\u001B[32m";
    private static final String PLAIN = "\u001B[0m";

    private final Terminal terminal;
    private final boolean json;
    private final long expected;
    private final boolean coloured;
    private final long started = System.nanoTime();
    private final Map<TestResult.Verdict, Long> counts = new EnumMap<>(TestResult.Verdict.class);
    private long printed;

    TestPrinter(Terminal terminal, boolean json, long expected) {
        this.terminal = terminal;
        this.json = json;
        this.expected = expected;
        coloured = terminal.isInteractive()
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    @Override
    public void accept(TestResult result) {
        counts.merge(result.verdict(), 1L, Long::sum);
        if (json) {
            terminal.out().write((printed == 0 ? "[\n  " : ",\n  ") + Json.write(TestReports.toMap(result)));
        } else if (result.verdict() != TestResult.Verdict.PASSED) {
            terminal.progress("");
            terminal.out()
                    .line(paint(RED, result.verdict() == TestResult.Verdict.FAILED ? "FAILED" : "ERROR") + " "
                            + Terminal.printable(result.file())
                            + (result.row().isPresent()
                                    ? ", row " + result.row().getAsLong()
                                    : ""));
            result.failures()
                    .forEach(failure -> terminal.out()
                            .write(Terminal.printable(TestReports.describe(result, failure))
                                    .indent(2)));
            terminal.out().flush();
        }
        printed++;
        if (!json || !terminal.isInteractive()) {
            terminal.progress(printed + " of " + expected);
        }
    }

    /** Prints the summary, and returns the exit code. */
    int finish() {
        terminal.progress("");
        long failed = counts.getOrDefault(TestResult.Verdict.FAILED, 0L);
        long errors = counts.getOrDefault(TestResult.Verdict.ERROR, 0L);
        String summary = counts.getOrDefault(TestResult.Verdict.PASSED, 0L) + " passed"
                + (failed == 0 ? "" : ", " + failed + " failed")
                + (errors == 0 ? "" : ", " + errors + " could not be run")
                + (printed >= expected ? "" : ", " + (expected - printed) + " not run") + ", in "
                + UnitFormatter.time(Duration.ofNanos(System.nanoTime() - started)) + ".";
        terminal.out().line(json ? (printed == 0 ? "[]" : "\n]") : paint(failed + errors == 0 ? GREEN : RED, summary));
        return errors > 0 ? ExitCode.FAILED : failed > 0 ? ExitCode.FOUND : ExitCode.DONE;
    }

    void print(StepTimings timings) {
        for (StepTimings.Percentiles each : timings.all()) {
            line("%s, step %s (%s): median %s, 95th %s, 99th %s, of %s"
                    .formatted(
                            each.step().file(),
                            each.step().number(),
                            each.step().name(),
                            UnitFormatter.time(each.median()),
                            UnitFormatter.time(each.p95()),
                            UnitFormatter.time(each.p99()),
                            ProblemFormatter.count(each.runs(), "request")));
        }
    }

    void print(Coverage coverage) {
        int all = coverage.fields().size();
        List<OutputField> uncovered = coverage.uncovered();
        line("Coverage: " + (all - uncovered.size()) + " of " + ProblemFormatter.count(all, "field") + " ("
                + (all - uncovered.size()) * 100L / Math.max(1, all) + "%)."
                + (uncovered.isEmpty() ? "" : " Not covered:"));
        uncovered.forEach(field -> line("  " + field.coordinate()));
    }

    /** With JSON, standard output is the array alone. */
    private void line(String text) {
        if (json) {
            terminal.note(text);
        } else {
            terminal.out().line(Terminal.printable(text));
        }
    }

    private String paint(String colour, String text) {
        return coloured ? colour + text + PLAIN : text;
    }
}
