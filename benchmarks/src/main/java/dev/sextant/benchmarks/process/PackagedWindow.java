package dev.sextant.benchmarks.process;

import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Programs;
import dev.sextant.benchmarks.inputs.Server;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Samples;
import dev.sextant.benchmarks.report.Target;
import dev.sextant.client.json.Json;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packaged application, from a start with nothing stored to the first screen of a 50 MB result. */
public final class PackagedWindow {
    private static final int RUNS = Integer.getInteger("runs", 5);
    private static final int ROWS = 420_000;
    private static final Path OUT = Inputs.root().resolve("target/benchmarks");

    // Low in their panes, where a first start's window has text only once the tree, or the result, is there.
    private static final Rectangle BUILDER = new Rectangle(140, 660, 200, 120);
    private static final Rectangle RESULT = new Rectangle(1120, 660, 240, 100);

    private final Screen screen = new Screen(Inputs.scratch("Xvfb_screen0"));
    private final Map<Figure, Samples> samples = new EnumMap<>(Figure.class);

    /** The key is the figure's name in the lines that hold GraphiQL's. */
    @SuppressWarnings("ImmutableEnumChecker") // A target's functions have no state.
    private enum Figure {
        TREE("Launch to builder tree", "ms", "treeMs", Target.atMost(0.6)),
        IDLE("Memory then (PSS)", "MB", "idleMb", Target.atMost(0.5)),
        SHOWN("Run to first screen of a 50 MB result", "ms", "shownMs", Target.timesAsFast(8)),
        HOLDING("Memory then (PSS)", "MB", "shownMb", Target.atMost(0.25));

        final String title;
        final String unit;
        final String key;
        final Target target;

        Figure(String title, String unit, String key, Target target) {
            this.title = title;
            this.unit = unit;
            this.key = key;
            this.target = target;
        }
    }

    private PackagedWindow() throws IOException {}

    /** Measures, and adds a table to the report. */
    public static void measure(Report report) throws IOException, InterruptedException {
        Map<Figure, Samples> peer = graphiQl(System.getProperty("sextant.graphiql", ""));
        PackagedWindow window = new PackagedWindow();
        try (Server server = new Server(ROWS)) {
            for (int run = 0; run < RUNS; run++) {
                window.use(server, Inputs.scratch("home-" + run));
            }
        }
        report.table("Packaged application", "Sextant", "GraphiQL");
        window.samples.forEach((figure, ours) -> {
            Samples theirs = peer.get(figure);
            if (theirs == null) {
                report.state(figure.title, figure.unit, ours.median());
            } else {
                report.compare(figure.title, figure.unit, ours.median(), theirs.median(), figure.target);
            }
        });
    }

    private void use(Server server, Path home) throws IOException, InterruptedException {
        ProcessBuilder launcher = new ProcessBuilder(
                        OUT.resolve("package/opt/sextant/bin/sextant").toString(), "open", server.url())
                .inheritIO();
        launcher.environment().put("SEXTANT_HOME", home.toString());
        long launched = System.nanoTime();
        Process sextant = launcher.start();
        try {
            add(samples, Figure.TREE, screen.awaitText(BUILDER, launched));
            add(samples, Figure.IDLE, megabytes(sextant));
            screen.save(OUT.resolve("tree.png"));
            xdotool("type", "--delay", "60", "{ rows" + ROWS + " ");
            Thread.sleep(1_000);
            long pressed = System.nanoTime();
            xdotool("key", "--delay", "0", "ctrl+Return");
            add(samples, Figure.SHOWN, screen.awaitText(RESULT, pressed));
            add(samples, Figure.HOLDING, megabytes(sextant));
        } finally {
            screen.save(OUT.resolve("result.png"));
            sextant.destroy();
            sextant.waitFor();
            Thread.sleep(1_000);
        }
    }

    /** A JSON object a line. Every line tells of a start, and one with a result of 45 MB or more of that too. */
    private static Map<Figure, Samples> graphiQl(String file) throws IOException {
        Map<Figure, Samples> figures = new EnumMap<>(Figure.class);
        for (String line : file.isEmpty() ? List.<String>of() : Files.readAllLines(Path.of(file))) {
            Map<String, @Nullable Object> run = Json.parseObject(line);
            boolean large = run.get("resultMb") instanceof Number size && size.doubleValue() >= 45;
            for (Figure figure : large ? List.of(Figure.values()) : List.of(Figure.TREE, Figure.IDLE)) {
                if (!(run.get(figure.key) instanceof Number value)) {
                    throw new IOException(file + " has a line without a number for \"" + figure.key + "\": " + line);
                }
                add(figures, figure, value.doubleValue());
            }
        }
        return figures;
    }

    private static void add(Map<Figure, Samples> figures, Figure figure, double value) {
        figures.computeIfAbsent(figure, any -> new Samples()).add(value);
    }

    private static double megabytes(Process process) throws IOException {
        double kilobytes = 0;
        for (ProcessHandle each : Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList()) {
            kilobytes += Files.readAllLines(Path.of("/proc/" + each.pid() + "/smaps_rollup")).stream()
                    .filter(line -> line.startsWith("Pss:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
        return kilobytes / 1024;
    }

    private static void xdotool(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder xdotool = new ProcessBuilder("xdotool");
        xdotool.command().addAll(List.of(arguments));
        Programs.output(xdotool, "");
    }
}
