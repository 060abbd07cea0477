package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.runs.BlockingQuestions;
import dev.sextant.app.desktop.state.runs.PendingRun;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.testing.Coverage;
import dev.sextant.app.testing.StepListener;
import dev.sextant.app.testing.TestFile;
import dev.sextant.app.testing.TestResult;
import dev.sextant.app.testing.TestSuite;
import dev.sextant.client.ClientException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;

/** One run of some test files, off the UI thread. A file that cannot be read is reported, and the others still run. */
final class WorkspaceTestRun {
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

    private final ProjectFolder folder;
    private final PendingRun target;
    private final BlockingQuestions questions;
    private final Optional<Coverage> coverage;
    private final Executor ui;
    private final BiConsumer<TestRow, TestsModel.Tally> listener;
    private long passed;
    private long failed;
    private long expected;
    private long reported = System.nanoTime();

    WorkspaceTestRun(
            ProjectFolder folder,
            PendingRun target,
            BlockingQuestions questions,
            Optional<Coverage> coverage,
            Executor ui,
            BiConsumer<TestRow, TestsModel.Tally> listener) {
        this.folder = folder;
        this.target = target;
        this.questions = questions;
        this.coverage = coverage;
        this.ui = ui;
        this.listener = listener;
    }

    static String labelOf(ProjectFolder folder, Path file) {
        String name = folder.nameOf(file);
        return name.substring(0, name.length() - OperationDocument.TEST_ENDING.length());
    }

    void run(List<Path> paths) throws InterruptedException {
        OperationRunner runner = target.runner().get();
        TestSuite.Options options = new TestSuite.Options(1, 1, false, false, true);
        List<TestFile> files = new ArrayList<>();
        for (Path path : paths) {
            try {
                TestFile file = TestFile.read(path, folder.nameOf(path));
                new TestSuite(runner, options, new StepListener() {}).check(file);
                files.add(file);
                expected += file.runs();
            } catch (ClientException e) {
                expected++;
                failed++;
                report(TestRow.of(
                        path,
                        labelOf(folder, path),
                        Optional.empty(),
                        TestResult.refused(folder.nameOf(path), e),
                        Map.of()));
            }
        }
        List<String> mutating = files.stream()
                .filter(file -> TestSuite.needsConfirmation(runner, file))
                .map(TestFile::name)
                .toList();
        if (!mutating.isEmpty()
                && !questions.ask(
                        Messages.text("tests.production", target.environment()),
                        Messages.text("production.detail", Messages.shortened(String.join(", ", mutating))),
                        Messages.text("tests.production.run"))) {
            return;
        }
        for (TestFile file : files) {
            TestFileProgress progress = new TestFileProgress(file, labelOf(folder, file.path()), coverage);
            report(progress.toRow());
            try {
                new TestSuite(runner, options, progress).run(List.of(file), result -> count(result, progress));
            } finally {
                report(progress.toRow());
            }
        }
    }

    private void count(TestResult result, TestFileProgress progress) {
        progress.add(result);
        if (result.verdict() == TestResult.Verdict.PASSED) {
            passed++;
        } else {
            failed++;
        }
        if (System.nanoTime() - reported > NANOS_BETWEEN_REPORTS) {
            report(progress.toRow());
        }
    }

    private void report(TestRow row) {
        reported = System.nanoTime();
        TestsModel.Tally tally = new TestsModel.Tally(target.environment(), passed, failed, expected);
        ui.execute(() -> listener.accept(row, tally));
    }
}
