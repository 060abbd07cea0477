package dev.sextant.benchmarks.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.cli.Cli;
import dev.sextant.app.cli.Terminal;
import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Samples;
import dev.sextant.benchmarks.report.Target;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Commands on a folder of many files. They run in this process, as the start of a JVM would flatter the ratios. */
final class CommandGrowth {
    private static final int FILES = 800;
    private static final int RUNS = 3;

    private CommandGrowth() {}

    /** Writes the input, which is not timed, and gives the milliseconds of the command. */
    private interface TimedCommand {
        double millis(int files) throws IOException;
    }

    static void measure(Report report, Target target) throws IOException {
        compare(report, "`format --write`, 800 files in one folder: time", CommandGrowth::format, target);
        compare(report, "`diff --operations`, 800 files and 400 changes: time", CommandGrowth::diff, target);
    }

    private static void compare(Report report, String title, TimedCommand command, Target target) throws IOException {
        Samples small = new Samples();
        Samples large = new Samples();
        command.millis(10 * FILES);
        for (int run = 0; run < RUNS; run++) {
            small.add(command.millis(FILES));
            large.add(command.millis(10 * FILES));
        }
        report.compare(title, "ms", large.median(), small.median(), target);
    }

    private static double format(int files) throws IOException {
        Path folder = write("format", files, n -> "query Q" + n + "{viewer{login name}}");
        return time("Formatted ", files, "format", "--write", folder.toString());
    }

    /** Every other field of one type is removed, and each breaks one file. */
    private static double diff(int files) throws IOException {
        Path folder = write("diff", files, n -> "query Q" + n + " { field" + n + " }");
        String before = schema(files, 1).toString();
        String after = schema(files, 2).toString();
        return time("  breaks ", files / 2, "diff", before, after, "--operations", folder.toString());
    }

    private static Path schema(int fields, int step) throws IOException {
        return Files.writeString(
                Inputs.scratch("diff-schema-" + step + ".graphql"),
                IntStream.iterate(0, n -> n < fields, n -> n + step)
                        .mapToObj(n -> "field" + n + ": ID")
                        .collect(Collectors.joining("\n", "type Query {\n", "\n}\n")));
    }

    private static Path write(String name, int files, IntFunction<String> text) throws IOException {
        Path folder = Files.createDirectories(Inputs.scratch(name + "-" + files));
        for (int n = 0; n < files; n++) {
            Files.writeString(folder.resolve("query" + n + ".graphql"), text.apply(n));
        }
        return folder;
    }

    /** The command must print so many lines that start so. */
    private static double time(String lineStart, int lines, String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Cli cli = new Cli(new Terminal(InputStream.nullInputStream(), output, output), (target, headers) -> false);
        long start = System.nanoTime();
        cli.run(arguments);
        double millis = Samples.millisSince(start);
        String printed = output.toString(UTF_8);
        if (printed.lines().filter(line -> line.startsWith(lineStart)).count() != lines) {
            throw new IllegalStateException(arguments[0] + " did not do the whole job:\n" + printed);
        }
        return millis;
    }
}
