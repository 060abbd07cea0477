package dev.sextant.benchmarks.window;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Programs;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Target;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Labeled;

/** What a window costs that nobody uses, on a monorepo in which a build writes its logs. */
public final class IdleWindow {
    private static final int FILES = 10_000;
    private static final int SETTLING_SECONDS = 5;
    private static final int SECONDS = 20;

    private IdleWindow() {}

    private record IdleCost(double processorMillis, double watches) {}

    /** Measures, and adds rows to the report's table. Each size has a process of its own, as JavaFX starts only once. */
    public static void measure(Report report, Target target) throws IOException, InterruptedException {
        IdleCost small = inNewProcess(monorepo(FILES));
        IdleCost large = inNewProcess(monorepo(10 * FILES));
        String title = "Idle window, 10,000 files under `target/`: ";
        report.compare(
                title + "processor time in " + SECONDS + " s",
                "ms",
                large.processorMillis(),
                small.processorMillis(),
                target);
        report.compare(title + "watched", "folders", large.watches(), small.watches(), target);
    }

    /** Opens the folder that the only argument names, and prints the figures as its last line. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path root = Path.of(arguments[0]);
        Driver driver = new Driver(
                root.toString(),
                scene -> scene.lookup("#schemaState") instanceof Labeled state
                        && String.valueOf(state.getText()).startsWith("Schema:"));
        try {
            log(root, SETTLING_SECONDS);
            long before = processorMillis();
            log(root, SECONDS);
            System.out.println(processorMillis() - before + " " + watches());
        } finally {
            driver.close();
        }
    }

    private static IdleCost inNewProcess(Path root) throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        java.command().addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        java.command()
                .addAll(List.of(
                        "-cp", System.getProperty("java.class.path"), IdleWindow.class.getName(), root.toString()));
        java.environment().put("SEXTANT_HOME", root + "-home");
        List<String> lines = Programs.output(java, "").lines().toList();
        String[] figures = lines.get(lines.size() - 1).split(" ", 2);
        return new IdleCost(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
    }

    private static Path monorepo(int files) throws IOException {
        Path root = Inputs.scratch("monorepo-" + files);
        Path api = Files.createDirectories(root.resolve("api"));
        Files.writeString(api.resolve("viewer.graphql"), "{ viewer { login } }");
        Files.writeString(root.resolve("schema.graphql"), Inputs.schema());
        Files.writeString(root.resolve("sextant.yaml"), """
                documents: ["api/**/*.graphql"]
                environments:
                  offline:
                    schema: schema.graphql
                """);
        for (int n = 0; n < files; n += 10) {
            Path folder = Files.createDirectories(root.resolve("target/module" + n / 1_000 + "/package" + n));
            for (int file = 0; file < 10; file++) {
                Files.createFile(folder.resolve(file + ".class"));
            }
        }
        return root;
    }

    /** One log is in a folder that is pruned, and one in a folder that must be watched. */
    private static void log(Path root, int seconds) throws IOException, InterruptedException {
        for (int second = 0; second < seconds; second++) {
            for (String name : List.of("target/build.log", "build.log")) {
                Files.writeString(root.resolve(name), "Still building.\n", CREATE, APPEND);
            }
            Thread.sleep(1_000);
        }
    }

    private static long processorMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }

    private static long watches() throws IOException {
        long count = 0;
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fdinfo"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    count += Files.readAllLines(descriptor).stream()
                            .filter(line -> line.startsWith("inotify "))
                            .count();
                } catch (NoSuchFileException closedMeanwhile) {
                    // It holds no watches now.
                }
            }
        }
        return count;
    }
}
