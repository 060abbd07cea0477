package dev.sextant.benchmarks.process;

import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Programs;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Samples;
import dev.sextant.benchmarks.report.Target;
import java.io.IOException;
import java.nio.file.Files;

/** {@code ./sextant check} against a Node script that does the same, each from its start to its exit. */
public final class ColdCommand {
    private static final int RUNS = 15;

    private ColdCommand() {}

    /** Measures, and adds a table to the report. */
    public static void measure(Report report) throws IOException, InterruptedException {
        String schema = Files.writeString(Inputs.scratch("schema.graphql"), Inputs.schema())
                .toString();
        String query = Files.writeString(Inputs.scratch("query.graphql"), Inputs.operation(50))
                .toString();
        ProcessBuilder sextant =
                new ProcessBuilder(Inputs.root().resolve("sextant").toString(), "check", "--schema", schema, query);
        ProcessBuilder node = Programs.node("check.js", schema, query);
        time(sextant); // The launcher builds on its first start.
        time(node);
        Samples ours = new Samples();
        Samples theirs = new Samples();
        for (int run = 0; run < RUNS; run++) {
            ours.add(time(sextant));
            theirs.add(time(node));
        }
        report.table("Cold command", "Sextant", "graphql-js");
        report.compare(
                "Check one query against GitHub's SDL", "ms", ours.median(), theirs.median(), Target.atMost(1.5));
    }

    static double time(ProcessBuilder program) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Programs.output(program, "");
        return Samples.millisSince(start);
    }
}
