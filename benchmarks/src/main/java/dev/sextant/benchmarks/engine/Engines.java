package dev.sextant.benchmarks.engine;

import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Programs;
import dev.sextant.benchmarks.inputs.Ship;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Target;
import dev.sextant.client.json.Json;
import dev.sextant.core.execution.Introspection;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the three engines, and holds Sextant against the faster of the other two in each job. */
public final class Engines {
    private record Job(String name, String title, int factor, String objects) {
        Job(String name, String title, int factor) {
            this(name, title, factor, EngineBenchmark.RECORDS);
        }
    }

    private static final List<Job> JOBS = List.of(
            new Job("schema", "SDL text to schema", 5),
            new Job("validate", "Parse and validate 1,100 lines", 5),
            new Job("introspect", "Execute the introspection query", 3),
            new Job("list", "Execute 10,000 objects with 10 fields", 3),
            new Job("list", "The same with hash maps for records", 3, EngineBenchmark.MAPS));

    private Engines() {}

    /** Measures, and adds a table to the report. */
    public static void measure(Report report) throws IOException, InterruptedException, RunnerException {
        Map<String, Double> node = graphQlJs();
        report.table("Engine, warm", "Sextant", "Faster peer");
        for (Job job : JOBS) {
            double java = jmh(job, EngineBenchmark.GRAPHQL_JAVA);
            double js = Objects.requireNonNull(node.get(job.name()));
            report.compare(
                    "%s (graphql-java %s, graphql-js %s)"
                            .formatted(job.title(), Report.amount(java, "ms"), Report.amount(js, "ms")),
                    "ms",
                    jmh(job, EngineBenchmark.SEXTANT),
                    Math.min(java, js),
                    Target.timesAsFast(job.factor()));
        }
    }

    private static double jmh(Job job, String engine) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getName() + "." + job.name())
                        .param("engine", engine)
                        .param("objects", job.objects())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static Map<String, Double> graphQlJs() throws IOException, InterruptedException {
        Map<String, Object> inputs = Map.of(
                "sdl", Inputs.schema(),
                "operation", Inputs.operation(EngineBenchmark.LINES),
                "introspection", Introspection.query(),
                "shipsSchema", Ship.SCHEMA,
                "shipsQuery", Ship.QUERY,
                "ships", Ship.maps());
        return Programs.output(Programs.node("engine.js"), Json.pretty(inputs))
                .lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(words -> words[0], words -> Double.valueOf(words[1])));
    }
}
