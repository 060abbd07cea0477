package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.testing.TestEdits;
import dev.sextant.app.testing.TestFile;
import dev.sextant.app.testing.TestResult;
import dev.sextant.app.testing.TestStep;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.json.JsonValue;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Save as Test, Expect This and Accept New Value. A test file is changed through its tab, so that no edit is overwritten. */
public final class TestAuthoring {
    private final AppState state;

    private interface ResultUse {
        void use(Path operationFile, SelectedOperation operation, Response response, Redactor redactor);
    }

    public TestAuthoring(AppState state) {
        this.state = state;
    }

    void saveAsTest() {
        withSavedOperation((file, operation, response, redactor) -> write(
                () -> TestEdits.create(file, operation, response, true, redactor),
                () -> announce("tests.saved", TestEdits.fileFor(file, operation))));
    }

    /** The result stays in front, for the next value. */
    public void expect(JsonValue value) {
        OperationTab front = state.tabs.current();
        withSavedOperation((file, operation, response, redactor) -> {
            Path test = TestEdits.fileFor(file, operation);
            write(
                    () -> {
                        if (Files.notExists(test)) {
                            TestEdits.create(file, operation, response, false, redactor);
                        }
                    },
                    () -> edit(
                            test,
                            source -> TestEdits.expect(TestFile.read(test, source), file, operation, value, redactor),
                            () -> {
                                if (state.tabs.all().contains(front)) {
                                    state.tabs.select(front);
                                }
                                announce("tests.expected", test);
                            }));
        });
    }

    /** Nothing is sent again: the step may be a mutation. */
    void accept(TestRow row, TestResult.StepFailure failure) {
        TestFile ran = row.test().orElseThrow();
        Runnable done = () -> announce("tests.accepted", ran.path());
        if (TestRow.isOfSnapshot(failure)) {
            write(row.answer().orElseThrow()::writeSnapshot, done);
            return;
        }
        edit(
                ran.path(),
                source -> {
                    TestFile now = TestFile.read(ran.path(), source);
                    if (!now.steps().stream()
                            .map(TestStep::name)
                            .toList()
                            .equals(ran.steps().stream().map(TestStep::name).toList())) {
                        throw ClientException.invalidInput(Messages.text("tests.changedSince"), "");
                    }
                    return TestEdits.accept(now, failure);
                },
                done);
    }

    /** A test names its operation's file, which also has the variables and the request settings. */
    private void withSavedOperation(ResultUse then) {
        RunModel run = state.runs.current();
        SelectedOperation sent = run.sent().getValue();
        ReceivedResponse shown = run.shown().getValue();
        if (sent == null || shown == null) {
            return;
        }
        OperationTab tab = run.tab();
        Runnable use = () -> then.use(
                tab.file().orElseThrow(),
                sent,
                shown.response(),
                state.environments.resolved().redactor());
        if (tab.file().isPresent() && !tab.edited().getValue()) {
            use.run();
        } else {
            state.files.save(tab, use);
        }
    }

    private void write(Runnable work, Runnable done) {
        state.threads.inBackground(Executors.callable(work), nothing -> done.run(), this::failed);
    }

    private void edit(Path file, Function<Source, String> change, Runnable done) {
        state.files.open(file, tab -> {
            Source before =
                    new Source(OperationDocument.nameOf(file), tab.operation().text());
            state.threads.inBackground(
                    () -> change.apply(before),
                    text -> {
                        if (tab.operation().text().equals(before.text())) {
                            tab.operation().follow(text);
                            state.files.save(tab, done);
                        } else {
                            state.shell.announce(Notice.failure(Messages.text("edit.overtaken", before.name()), ""));
                        }
                    },
                    this::failed);
        });
    }

    private void announce(String key, Path test) {
        state.shell.announce(Notice.hint(
                Messages.text(key, OperationDocument.nameOf(test)),
                "",
                Notice.Action.of("tests.open", () -> state.files.open(test)),
                state.shell.commands().action(CommandId.RUN_ALL_TESTS)));
    }

    private void failed(Throwable cause) {
        state.shell.announce(Notice.failure(Messages.text("tests.notWritten"), Messages.cause(cause)));
    }
}
