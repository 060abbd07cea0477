package dev.sextant.app.testing;

import dev.sextant.app.project.threads.DaemonThreads;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.client.ClientException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs test files, and their rows, some at once if asked. The results come in the order of the files and rows. */
public final class TestSuite {

    /** How many runs may wait for each that is under way, so that one slow row does not idle the others. */
    private static final int AHEAD = 8;

    private final OperationRunner runner;
    private final Options options;
    private final StepListener listener;
    private volatile boolean bailed;

    /**
     * How to run.
     *
     * @param jobs how many files and rows run at once
     * @param bails whether to start nothing more after the first that does not pass
     * @param allowsMutations whether they may go to a production environment
     */
    public record Options(int jobs, int repeats, boolean bails, boolean updatesSnapshots, boolean allowsMutations) {}

    public TestSuite(OperationRunner runner, Options options, StepListener listener) {
        this.runner = runner;
        this.options = options;
        this.listener = listener;
    }

    /** Whether a file has a mutation for a production server. */
    public static boolean needsConfirmation(OperationRunner runner, TestFile file) {
        return file.steps().stream().anyMatch(step -> runner.needsConfirmation(step.input()));
    }

    /** Throws for what is wrong with the settings of a file's steps, and sends nothing. */
    public void check(TestFile file) {
        OperationRunner fork = runner.fork(RunPolicy.UNATTENDED);
        for (TestStep step : file.steps()) {
            fork.check(step.input());
            if (!options.allowsMutations() && fork.needsConfirmation(step.input())) {
                throw ClientException.invalidInput(
                        file.locate(step) + ": " + step.name()
                                + " is a mutation, and this is a production environment.",
                        "To run it there, add --allow-mutations.");
            }
        }
    }

    /** Blocks until all have run. A run that has begun is always finished, with its clean-up. */
    public void run(List<TestFile> files, Consumer<TestResult> results) throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(options.jobs(), DaemonThreads.named("sextant-test"));
        Deque<Future<Optional<TestResult>>> waiting = new ArrayDeque<>();
        try {
            for (TestFile file : files) {
                Map<List<String>, Integer> lines = new ConcurrentHashMap<>();
                for (int repeat = 0; repeat < options.repeats() && !bailed; repeat++) {
                    Iterator<Map<String, Object>> rows = file.data()
                            .map(DataFile::iterator)
                            .orElseGet(() -> List.of(Map.<String, Object>of()).iterator());
                    for (long number = 1; rows.hasNext() && !bailed; number++) {
                        OptionalLong row = file.data().isPresent() ? OptionalLong.of(number) : OptionalLong.empty();
                        Map<String, Object> values = rows.next();
                        waiting.add(threads.submit(() -> runOne(file, row, values, lines)));
                        deliver(waiting, options.jobs() * AHEAD, results);
                    }
                }
            }
            deliver(waiting, 0, results);
        } finally {
            threads.shutdownNow();
        }
    }

    private Optional<TestResult> runOne(
            TestFile file, OptionalLong row, Map<String, Object> values, Map<List<String>, Integer> lines)
            throws InterruptedException {
        if (bailed) {
            return Optional.empty();
        }
        TestResult result = new TestRun(
                        runner,
                        file,
                        row,
                        options,
                        listener,
                        keys -> lines.computeIfAbsent(
                                keys, any -> Yaml.locate(file.source(), keys).line()))
                .run(values);
        if (options.bails() && result.verdict() != TestResult.Verdict.PASSED) {
            bailed = true;
        }
        return Optional.of(result);
    }

    private static void deliver(Deque<Future<Optional<TestResult>>> waiting, int mayStay, Consumer<TestResult> results)
            throws InterruptedException {
        while (waiting.size() > mayStay
                || (!waiting.isEmpty() && waiting.element().isDone())) {
            try {
                waiting.remove().get().ifPresent(results);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException known ? known : new IllegalStateException(e.getCause());
            }
        }
    }
}
