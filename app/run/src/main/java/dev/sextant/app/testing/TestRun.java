package dev.sextant.app.testing;

import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.placeholders.UnknownPlaceholder;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.WireEvent;
import dev.sextant.client.json.JsonValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One run of a test file, for one row if it has data. It has captures of its own. */
final class TestRun implements RunPolicy {
    private final TestFile file;
    private final OptionalLong row;
    private final TestSuite.Options options;
    private final StepListener listener;
    private final OperationRunner runner;
    private final ToIntFunction<List<String>> lines;
    private final List<TestResult.StepFailure> failures = new ArrayList<>();
    private final Map<TestStep, StepExchange> subscriptions = new LinkedHashMap<>();
    private TestResult.Verdict verdict = TestResult.Verdict.PASSED;
    private boolean watchesStatus;
    private volatile int status;

    /** {@code lines} gives the line of a path of keys in the file. */
    TestRun(
            OperationRunner shared,
            TestFile file,
            OptionalLong row,
            TestSuite.Options options,
            StepListener listener,
            ToIntFunction<List<String>> lines) {
        this.file = file;
        this.row = row;
        this.options = options;
        this.listener = listener;
        this.lines = lines;
        runner = shared.fork(this);
    }

    /** After a failure only the steps marked {@code always} run. Subscriptions are judged last. */
    TestResult run(Map<String, Object> values) throws InterruptedException {
        long started = System.nanoTime();
        values.forEach(runner::set);
        try {
            for (TestStep step : file.steps()) {
                if (verdict == TestResult.Verdict.PASSED || step.always()) {
                    guarded(step, () -> perform(step));
                }
            }
            for (Map.Entry<TestStep, StepExchange> open : subscriptions.entrySet()) {
                if (verdict == TestResult.Verdict.PASSED) {
                    guarded(open.getKey(), () -> judgeEvents(open.getKey(), open.getValue()));
                }
            }
        } finally {
            subscriptions.values().forEach(StepExchange::cancel);
        }
        return new TestResult(
                file.name(), row, verdict, Duration.ofNanos(System.nanoTime() - started), List.copyOf(failures));
    }

    @Override
    public boolean confirmsMutation(String environment, String operation) {
        return options.allowsMutations();
    }

    @Override
    public void log(String script, String line) {
        listener.log(script, line);
    }

    /** The status of an answer that is no GraphQL response is only on the wire. */
    @Override
    public Optional<Consumer<WireEvent>> trace() {
        return watchesStatus
                ? Optional.of(event -> status = event instanceof WireEvent.Answered head
                        ? head.status()
                        : event instanceof WireEvent.Started ? 0 : status)
                : Optional.empty();
    }

    private interface StepWork {
        void run() throws InterruptedException;
    }

    /** A clean-up that lacks its value has nothing to clean up, since the step that was to capture it has failed. */
    private void guarded(TestStep step, StepWork work) throws InterruptedException {
        try {
            work.run();
        } catch (ClientException e) {
            if (verdict == TestResult.Verdict.PASSED || !UnknownPlaceholder.caused(e)) {
                boolean wasAnswered = EnumSet.of(ClientException.Kind.REJECTED, ClientException.Kind.NOT_GRAPHQL)
                        .contains(e.kind());
                report(
                        step,
                        wasAnswered ? TestResult.Verdict.FAILED : TestResult.Verdict.ERROR,
                        List.of(Mismatch.of("", "", e.describe())),
                        runner::redactor);
            }
        }
    }

    private void perform(TestStep step) throws InterruptedException {
        watchesStatus = step.expects(Expectation.STATUS);
        if (step.events().isPresent()) {
            StepExchange exchange = new StepExchange(
                    runner.prepare(step.input()), step.events().get().count());
            subscriptions.put(step, exchange);
            exchange.awaitAccepted();
            if (exchange.responses().isEmpty()) {
                exchange.failure().ifPresent(failure -> {
                    throw failure;
                });
            }
            return;
        }
        long until = System.nanoTime()
                + step.retry().map(retry -> retry.limit().toNanos()).orElse(0L);
        while (true) {
            StepExchange exchange = new StepExchange(runner.prepare(step.input()), 1);
            try {
                exchange.awaitEnd();
            } catch (InterruptedException e) {
                exchange.cancel();
                throw e;
            }
            long pause = step.retry().map(retry -> retry.every().toNanos()).orElse(0L);
            boolean isLast = step.retry().isEmpty() || System.nanoTime() + pause > until;
            List<Mismatch> mismatches = !isLast && exchange.failure().isPresent() && !watchesStatus
                    ? null
                    : judge(step, observe(exchange), exchange);
            if (mismatches != null && (isLast || mismatches.isEmpty())) {
                report(
                        step,
                        TestResult.Verdict.FAILED,
                        mismatches,
                        exchange.run().resolved()::redactor);
                return;
            }
            TimeUnit.NANOSECONDS.sleep(pause);
        }
    }

    private Observed observe(StepExchange exchange) {
        Optional<ClientException> failure = exchange.failure();
        if (failure.isPresent()
                && watchesStatus
                && status != 0
                && exchange.responses().isEmpty()) {
            return new Observed(Optional.empty(), List.of(), status, Map.of(), exchange.elapsed());
        }
        failure.ifPresent(cause -> {
            throw cause;
        });
        return Observed.of(exchange.responses().stream()
                .findFirst()
                .orElseThrow(() -> new ClientException(
                        ClientException.Kind.CUT_SHORT, "The operation ended without a response.", "")));
    }

    private void judgeEvents(TestStep step, StepExchange exchange) throws InterruptedException {
        TestStep.AwaitedEvents awaited = step.events().orElseThrow();
        exchange.awaitResponses(awaited.within());
        List<Response> events = exchange.responses();
        Observed observed = Observed.of(events, exchange.elapsed());
        List<Mismatch> mismatches;
        if (events.size() < awaited.count()) {
            exchange.failure().ifPresent(failure -> {
                throw failure;
            });
            mismatches = new ArrayList<>(List.of(new Mismatch(
                    List.of("events"),
                    "events",
                    Optional.of(Integer.toString(awaited.count())),
                    Optional.of(Integer.toString(events.size())),
                    "Too few events came within " + UnitFormatter.time(awaited.within()) + ".")));
            mismatches.addAll(Expectation.noErrors().judge(observed, UnaryOperator.identity()));
        } else {
            mismatches = judge(step, observed, exchange);
        }
        report(step, TestResult.Verdict.FAILED, mismatches, exchange.run().resolved()::redactor);
    }

    /** It captures first, so that a step which fails can still be cleaned up, and so that a captured secret is known. */
    private List<Mismatch> judge(TestStep step, Observed observed, StepExchange exchange) {
        listener.answered(new StepAnswer(
                file,
                row,
                step,
                exchange.run().request(),
                exchange.responses(),
                observed.elapsed(),
                exchange.run().resolved()::redactor));
        List<Mismatch> uncaptured = new ArrayList<>();
        step.captures()
                .forEach((name, path) -> observed.root()
                        .flatMap(path::first)
                        .map(JsonValue::toPlain)
                        .ifPresentOrElse(
                                value -> runner.set(name, value),
                                () -> uncaptured.add(new Mismatch(
                                        List.of("captures", name),
                                        "captures." + name,
                                        Optional.empty(),
                                        Optional.empty(),
                                        "The response has no value to capture."))));
        // A subscription is judged last, and so can expect what the later steps have captured.
        ResolvedEnvironment resolved = step.events().isPresent()
                ? runner.refresh(exchange.run().resolved())
                : exchange.run().resolved();
        UnaryOperator<ValueTree> fill = typed -> new ValueTree(
                resolved.json(Collections.singletonMap("", typed.value())).get(""));
        List<Mismatch> mismatches = new ArrayList<>(
                step.expects(Expectation.ERRORS)
                        ? List.of()
                        : Expectation.noErrors().judge(observed, fill));
        step.expectations().forEach(expectation -> mismatches.addAll(expectation.judge(observed, fill)));
        if (mismatches.isEmpty()) {
            mismatches.addAll(uncaptured);
        }
        if (mismatches.isEmpty() && step.snapshot().isPresent()) {
            Path snapshot = file.snapshotOf(step, row);
            mismatches.addAll(Snapshot.compare(
                    snapshot,
                    observed.root().orElseGet(() -> JsonValue.of("null")),
                    step.snapshot().get(),
                    new SecretMasking(resolved.redactor()),
                    options.updatesSnapshots(),
                    () -> listener.wroteSnapshot(snapshot)));
        }
        return mismatches;
    }

    private void report(
            TestStep step, TestResult.Verdict ifAny, List<Mismatch> mismatches, Supplier<Redactor> redactor) {
        for (Mismatch mismatch : mismatches) {
            List<String> keys = Stream.concat(
                            Stream.of("steps", Integer.toString(step.number() - 1)), mismatch.key().stream())
                    .toList();
            failures.add(new TestResult.StepFailure(
                    step.number(),
                    step.name(),
                    lines.applyAsInt(keys),
                    new SecretMasking(redactor.get()).of(mismatch)));
            verdict = ifAny.compareTo(verdict) > 0 ? ifAny : verdict;
        }
    }
}
