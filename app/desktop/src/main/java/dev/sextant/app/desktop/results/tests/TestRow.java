package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.testing.StepAnswer;
import dev.sextant.app.testing.TestEdits;
import dev.sextant.app.testing.TestFile;
import dev.sextant.app.testing.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A line of the Tests pane: a file, one of its rows of data, or a step.
 *
 * @param verdict empty for what has not run
 * @param answer kept only for the steps of a run that did not pass
 */
record TestRow(
        Path path,
        String label,
        String note,
        Optional<TestResult.Verdict> verdict,
        Optional<TestFile> test,
        List<TestResult.StepFailure> failures,
        Optional<StepAnswer> answer,
        List<TestRow> children) {
    static TestRow notRun(Path path, String label) {
        return new TestRow(path, label, "", Optional.empty(), Optional.empty(), List.of(), Optional.empty(), List.of());
    }

    /** One run, with its steps. */
    static TestRow of(
            Path path, String label, Optional<TestFile> test, TestResult result, Map<Integer, StepAnswer> answers) {
        List<TestRow> steps = test.map(TestFile::steps).orElse(List.of()).stream()
                .map(step -> {
                    List<TestResult.StepFailure> failures = result.failures().stream()
                            .filter(failure -> failure.step() == step.number())
                            .toList();
                    Optional<StepAnswer> answer = Optional.ofNullable(answers.get(step.number()));
                    return new TestRow(
                            path,
                            step.name(),
                            answer.map(each -> UnitFormatter.time(each.elapsed()))
                                    .orElse(failures.isEmpty() ? Messages.text("tests.skipped") : ""),
                            failures.isEmpty()
                                    ? answer.map(any -> TestResult.Verdict.PASSED)
                                    : Optional.of(result.verdict()),
                            test,
                            failures,
                            answer.filter(any -> result.verdict() != TestResult.Verdict.PASSED),
                            List.of());
                })
                .toList();
        return new TestRow(
                path,
                label,
                UnitFormatter.time(result.elapsed()),
                Optional.of(result.verdict()),
                test,
                steps.isEmpty() ? result.failures() : List.of(),
                Optional.empty(),
                steps);
    }

    static boolean isOfSnapshot(TestResult.StepFailure failure) {
        return failure.mismatch().key().equals(List.of("snapshot"));
    }

    boolean hasFailed() {
        return verdict.filter(each -> each != TestResult.Verdict.PASSED).isPresent();
    }

    /** The first step under this that did not pass, or else this. */
    TestRow firstFailed() {
        return children.stream()
                .filter(TestRow::hasFailed)
                .findFirst()
                .map(TestRow::firstFailed)
                .orElse(this);
    }

    boolean canAccept(TestResult.StepFailure failure) {
        return isOfSnapshot(failure)
                ? answer.filter(each -> !each.responses().isEmpty()).isPresent()
                : test.filter(file -> TestEdits.canAccept(file, failure)).isPresent();
    }
}
