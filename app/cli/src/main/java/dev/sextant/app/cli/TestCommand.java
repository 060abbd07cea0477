package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.testing.Coverage;
import dev.sextant.app.testing.StepAnswer;
import dev.sextant.app.testing.StepListener;
import dev.sextant.app.testing.StepTimings;
import dev.sextant.app.testing.TestFile;
import dev.sextant.app.testing.TestReports;
import dev.sextant.app.testing.TestResult;
import dev.sextant.app.testing.TestSuite;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.AtomicFile;
import dev.sextant.client.text.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sextant test}. */
@Command(
        name = "test",
        description = "Runs the *.test.yaml files, on a server or on the embedded engine.",
        customSynopsis = "sextant test [PATH...] (--env NAME | --endpoint URL | --schema SOURCE) [options]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant test --env staging --junit report.xml",
            "  sextant test orders/checkout.test.yaml --endpoint http://localhost:4000/graphql --update-snapshots"
        })
final class TestCommand implements Callable<Integer> {
    private static final int MOST_JOBS = 256;

    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            arity = "0..*",
            description = "Test files, or folders of them. Default: the project, or else the current folder.")
    List<String> paths = new ArrayList<>();

    @Mixin
    TargetOptions target;

    @Option(names = "--json", description = "Print the results as one JSON array.")
    boolean json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report too.")
    @Nullable
    String junit;

    @Option(names = "--jobs", paramLabel = "N", description = "How many files and rows run at once. Default: 1.")
    int jobs = 1;

    @Option(names = "--bail", description = "Stop at the first failure.")
    boolean bail;

    @Option(names = "--filter", paramLabel = "TEXT", description = "Run only the files whose path holds this text.")
    String filter = "";

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Run each N times, and print the percentiles of each step.")
    @Nullable
    Long repeat;

    @Option(
            names = "--coverage",
            description = "Print the share of the schema's fields that came back with a value, and those that did not.")
    boolean coverage;

    @Option(names = "--update-snapshots", description = "Write the snapshots that are missing or differ.")
    boolean updateSnapshots;

    @Option(names = "--allow-mutations", description = "Allow mutations in a production environment.")
    boolean allowMutations;

    @Mixin
    SourceOptions options;

    TestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Every file is read and checked before the first request. */
    @Override
    public Integer call() throws InterruptedException {
        target.check(spec);
        long repeats = Objects.requireNonNullElse(repeat, 1L);
        if (jobs < 1 || jobs > MOST_JOBS || repeats < 1 || repeats > Integer.MAX_VALUE) {
            throw new ParameterException(
                    spec.commandLine(), "--jobs must be from 1 to " + MOST_JOBS + ", and --repeat at least 1.");
        }
        CommandProject project = CommandProject.aroundFirstOf(paths, terminal, options.allowsCommands);
        List<String> names = TestFiles.named(paths, filter);
        Destination destination =
                target.destination(project, options.settings(terminal), ConnectionSettings.EMPTY, true, terminal);
        Observer observer = new Observer();
        TestSuite suite = new TestSuite(
                project.runner(destination, observer),
                new TestSuite.Options(jobs, (int) repeats, bail, updateSnapshots, allowMutations),
                observer);
        List<TestFile> files = new ArrayList<>();
        List<TestResult> results = new ArrayList<>();
        for (String name : names) {
            try {
                TestFile file = TestFile.read(Path.of(name), name);
                suite.check(file);
                files.add(file);
            } catch (ClientException e) {
                results.add(TestResult.refused(name, e));
            }
        }
        TestPrinter printer = new TestPrinter(
                terminal,
                json,
                results.size() + files.stream().mapToLong(TestFile::runs).sum() * repeats);
        if (results.isEmpty()) {
            observer.covered =
                    coverage ? new Coverage(target.schema(project, destination, options.settings(terminal))) : null;
            suite.run(files, junit == null ? printer : printer.andThen(results::add));
        } else {
            results.forEach(printer);
        }
        int code = printer.finish();
        observer.print(printer);
        if (junit != null) {
            writeReport(Path.of(junit), results);
        }
        return code;
    }

    private static void writeReport(Path file, List<TestResult> results) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, out -> TestReports.writeJUnit(results, out));
        } catch (IOException e) {
            throw FileFaults.of("write", file.toString(), e);
        }
    }

    private final class Observer implements StepListener, RunPolicy {
        private final StepTimings timings = new StepTimings();
        private final AtomicInteger snapshots = new AtomicInteger();
        private volatile @Nullable Coverage covered;

        @Override
        public void answered(StepAnswer answer) {
            if (repeat != null) {
                timings.add(answer.file(), answer.step(), answer.elapsed());
            }
            Optional.ofNullable(covered).ifPresent(fields -> fields.add(answer));
        }

        @Override
        public void wroteSnapshot(Path file) {
            snapshots.incrementAndGet();
        }

        @Override
        public void log(String script, String line) {
            terminal.note(line);
        }

        void print(TestPrinter printer) {
            printer.print(timings);
            Optional.ofNullable(covered).ifPresent(printer::print);
            if (snapshots.get() > 0) {
                terminal.note("Wrote " + ProblemFormatter.count(snapshots.get(), "snapshot") + ".");
            }
        }
    }
}
