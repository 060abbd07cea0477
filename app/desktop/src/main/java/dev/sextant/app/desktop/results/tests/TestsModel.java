package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.testing.Coverage;
import dev.sextant.app.testing.TestFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The workspace's tests, and their latest results. They run in the current environment, one after another. */
final class TestsModel {
    private final AppState state;
    private final LatestTask listing;
    private final Map<Path, TestRow> results = new HashMap<>();
    private final ObjectProperty<List<TestRow>> rows = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Tally> tally = new SimpleObjectProperty<>(Tally.NONE);
    private final StringProperty covered = new SimpleStringProperty("");
    private final BooleanProperty running;
    private @Nullable FutureTask<?> current;
    private long runNumber;

    /** The counts of the latest run. A row of data counts as a test. */
    record Tally(String environment, long passed, long failed, long expected) {
        static final Tally NONE = new Tally("", 0, 0, 0);
    }

    TestsModel(AppState state, BooleanProperty running) {
        this.state = state;
        this.running = running;
        listing = new LatestTask(state.threads.io(), state.threads.ui());
        state.workspace.folderProperty().map(ProjectFolder::root).subscribe((before, now) -> {
            stop();
            runNumber++;
            results.clear();
            rows.set(List.of());
            tally.set(Tally.NONE);
            covered.set("");
        });
    }

    ObservableValue<List<TestRow>> rows() {
        return rows;
    }

    ObservableValue<Tally> tally() {
        return tally;
    }

    ObservableValue<String> covered() {
        return covered;
    }

    void list() {
        state.workspace
                .folder()
                .ifPresent(folder -> listing.submit(
                        () -> TestFile.under(folder.root()), files -> show(folder, files), this::failed));
    }

    boolean hasFailed(Path file) {
        return Optional.ofNullable(results.get(file)).filter(TestRow::hasFailed).isPresent();
    }

    /** Tests are read from their files, so edited tabs are saved first. */
    void run(Predicate<Path> wanted) {
        Optional<OperationTab> unsaved = state.tabs.all().stream()
                .filter(tab -> tab.file().isPresent() && tab.edited().getValue())
                .findFirst();
        if (unsaved.isPresent()) {
            state.files.save(unsaved.get(), () -> run(wanted));
            return;
        }
        state.workspace
                .folder()
                .ifPresent(folder -> state.threads.inBackground(
                        () -> {
                            folder.requireTrust(Messages.text("tests.needTrust"));
                            return TestFile.under(folder.root());
                        },
                        files -> {
                            List<Path> chosen = files.stream().filter(wanted).toList();
                            chosen.forEach(results::remove);
                            show(folder, files);
                            start(folder, chosen, chosen.size() == files.size());
                        },
                        this::failed));
    }

    void stop() {
        if (current != null) {
            current.cancel(true);
        }
        running.set(false);
    }

    private void start(ProjectFolder folder, List<Path> files, boolean measuresCoverage) {
        stop();
        long number = ++runNumber;
        Executor ui = work -> state.threads.ui().execute(() -> {
            if (number == runNumber) {
                work.run();
            }
        });
        Optional<Coverage> coverage = Optional.ofNullable(state.schemas.schema().getValue())
                .filter(any -> measuresCoverage)
                .map(Coverage::new);
        WorkspaceTestRun run = new WorkspaceTestRun(
                folder, state.nextRun(state.tabs.current()), state.questions, coverage, ui, (row, counts) -> {
                    results.put(row.path(), row);
                    tally.set(counts);
                    rows.set(rows.get().stream()
                            .map(each -> results.getOrDefault(each.path(), each))
                            .toList());
                });
        FutureTask<?> task = new FutureTask<>(
                () -> {
                    try {
                        run.run(files);
                        coverage.map(fields -> Messages.text(
                                        "tests.covered",
                                        fields.fields().size()
                                                - fields.uncovered().size(),
                                        fields.fields().size()))
                                .ifPresent(text -> ui.execute(() -> covered.set(text)));
                    } catch (InterruptedException | CancellationException stopped) {
                        Thread.currentThread().interrupt();
                    } catch (RuntimeException e) {
                        ui.execute(() -> failed(e));
                    } finally {
                        ui.execute(() -> running.set(false));
                    }
                },
                true);
        tally.set(Tally.NONE);
        covered.set("");
        running.set(true);
        current = task;
        state.threads.io().execute(task);
    }

    private void show(ProjectFolder folder, List<Path> files) {
        rows.set(files.stream()
                .map(file -> results.getOrDefault(file, TestRow.notRun(file, WorkspaceTestRun.labelOf(folder, file))))
                .toList());
    }

    private void failed(Throwable cause) {
        state.shell.announce(Notice.failure(Messages.text("tests.notRun"), Messages.cause(cause)));
    }
}
