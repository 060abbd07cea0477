package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.testing.Coverage;
import dev.sextant.app.testing.StepAnswer;
import dev.sextant.app.testing.StepListener;
import dev.sextant.app.testing.TestFile;
import dev.sextant.app.testing.TestResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/** Gathers the results of one test file as they come, from any thread. All rows are counted, but only so many are listed. */
final class TestFileProgress implements StepListener {
    private static final int MOST_LISTED = 200;

    private final TestFile file;
    private final String label;
    private final Optional<Coverage> coverage;
    private final Map<OptionalLong, Map<Integer, StepAnswer>> answers = new HashMap<>();
    private final List<TestRow> listed = new ArrayList<>();
    private TestResult.Verdict worst = TestResult.Verdict.PASSED;
    private Duration elapsed = Duration.ZERO;
    private long passed;
    private long failed;

    TestFileProgress(TestFile file, String label, Optional<Coverage> coverage) {
        this.file = file;
        this.label = label;
        this.coverage = coverage;
    }

    @Override
    public synchronized void answered(StepAnswer answer) {
        answers.computeIfAbsent(answer.row(), any -> new HashMap<>())
                .put(answer.step().number(), answer);
        coverage.ifPresent(fields -> fields.add(answer));
    }

    synchronized void add(TestResult result) {
        Map<Integer, StepAnswer> ofRun = Objects.requireNonNullElse(answers.remove(result.row()), Map.of());
        long alike = result.verdict() == TestResult.Verdict.PASSED ? ++passed : ++failed;
        if (alike <= MOST_LISTED) {
            listed.add(TestRow.of(
                    file.path(),
                    result.row().isPresent()
                            ? Messages.text("tests.row", result.row().getAsLong())
                            : label,
                    Optional.of(file),
                    result,
                    ofRun));
        }
        worst = result.verdict().compareTo(worst) > 0 ? result.verdict() : worst;
        elapsed = elapsed.plus(result.elapsed());
    }

    /** A file whose rows have not all run has not passed. */
    synchronized TestRow toRow() {
        if (file.data().isEmpty()) {
            return listed.isEmpty() ? TestRow.notRun(file.path(), label) : listed.get(0);
        }
        long done = passed + failed;
        return new TestRow(
                file.path(),
                label,
                Messages.text(
                        listed.size() < done ? "tests.rows.listed" : "tests.rows",
                        done,
                        UnitFormatter.time(elapsed),
                        listed.size()),
                Optional.of(worst).filter(any -> failed > 0 || done == file.runs()),
                Optional.of(file),
                List.of(),
                Optional.empty(),
                List.copyOf(listed));
    }
}
