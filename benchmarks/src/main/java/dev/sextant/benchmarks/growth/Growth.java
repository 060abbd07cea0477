package dev.sextant.benchmarks.growth;

import dev.sextant.app.project.Project;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Server;
import dev.sextant.benchmarks.report.Heap;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Target;
import dev.sextant.benchmarks.window.IdleWindow;
import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.adapter.Session;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.Schema;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Does jobs at one size and at ten times that. All but the last run without the window, whose fixed costs would flatter the ratios. */
public final class Growth {
    private static final int RUNS = 9;
    private static final int ROWS = 42_000;
    private static final Target TWELVEFOLD = Target.atMost(12);

    private Growth() {}

    /** Measures, and adds a table to the report. */
    public static void measure(Report report) throws Exception {
        Schema github = Schemas.fromSdl(Inputs.schema()).orThrow();
        report.table("Growth", "Ten times", "Once");
        compare(report, "Schema, GitHub's", schema(1), schema(10));
        compare(report, "Document, 1,000 lines", document(github, 1_000), document(github, 10_000));
        try (Server server = new Server(ROWS, 10 * ROWS)) {
            compare(report, "Result, 5 MB", result(server, ROWS), result(server, 10 * ROWS));
        }
        compare(report, "Workspace, 500 files", workspace(github, 500), workspace(github, 5_000));
        CommandGrowth.measure(report, TWELVEFOLD);
        IdleWindow.measure(report, TWELVEFOLD);
    }

    private static Callable<?> schema(int copies) {
        String sdl = Inputs.schema(copies);
        return () -> Schemas.fromSdl(sdl).orThrow();
    }

    /** What follows a keystroke, off the UI thread. */
    private static Callable<?> document(Schema schema, int lines) {
        String text = Inputs.operation(lines);
        return () -> {
            Analysis analysis = Analysis.of(schema, text);
            requireNone(analysis.diagnostics());
            return analysis;
        };
    }

    private static Callable<?> result(Server server, int rows) {
        Adapter adapter = new Session().adapter(Endpoint.of(server.url()));
        return () -> adapter.fetch(Request.of("{ rows" + rows + " }")).join();
    }

    /** Every other file has an operation, which uses the fragment in the next. */
    private static Callable<?> workspace(Schema schema, int files) throws IOException {
        Path root = Inputs.scratch("workspace-" + files);
        for (int n = 0; n < files; n++) {
            Files.writeString(
                    Files.createDirectories(root.resolve("folder" + n / 50)).resolve("query" + n + ".graphql"),
                    n % 2 == 0
                            ? "query Q%d { viewer { login ...F%d } }".formatted(n, n + 1)
                            : "fragment F%d on User { name repositories(first: 5) { nodes { name } } }".formatted(n));
        }
        return () -> {
            Project contents = Project.read(ProjectFolder.at(root, true));
            SharedFragments shared = contents.index().fragments();
            contents.index()
                    .files()
                    .forEach(file -> requireNone(
                            Analysis.of(schema, file.parsed(), shared).diagnostics()));
            return contents;
        };
    }

    /** The small job is timed ten times in a row, so that both sizes meet the garbage collector. */
    private static void compare(Report report, String title, Callable<?> once, Callable<?> tenfold) throws Exception {
        Timer small = new Timer(once, 10);
        Timer large = new Timer(tenfold, 1);
        for (int run = -2; run < RUNS; run++) {
            small.run(run >= 0);
            large.run(run >= 0);
        }
        report.compare(
                "%s: time (%d%% and %d%% of it collecting garbage)"
                        .formatted(title, large.collectorPercent(), small.collectorPercent()),
                "ms",
                large.medianMillis(),
                small.medianMillis(),
                TWELVEFOLD);
        report.compare(title + ": heap kept", "MB", megabytes(tenfold, 2), megabytes(once, 20), TWELVEFOLD);
    }

    private static double megabytes(Callable<?> job, int times) throws Exception {
        List<Object> kept = new ArrayList<>();
        double before = Heap.megabytes();
        for (int i = 0; i < times; i++) {
            kept.add(job.call());
        }
        try {
            return (Heap.megabytes() - before) / times;
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    private static void requireNone(List<Diagnostic> found) {
        if (!found.isEmpty()) {
            throw new IllegalStateException("The input has problems: " + found.get(0));
        }
    }
}
