package dev.sextant.app.desktop.project.opening;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.SerialTasks;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.imports.ImportReader;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.storage.database.ReplacedValues;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.app.storage.database.WindowStateStore;
import dev.sextant.app.storage.database.WithheldSecrets;
import dev.sextant.client.ClientException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps the window's tabs and edits in the database, so that they come back after a quit or a crash. */
public final class WindowStateSaver {
    /** How long a change waits for others to be stored with. With the write itself, it is well under a second. */
    private static final long DELAY_MILLISECONDS = 300;

    private final AppState state;
    private final WorkspaceModel workspace;
    private final WindowStateStore stateStore;
    private final SerialTasks writes;
    private final Executor later;
    private final ObjectProperty<@Nullable Notice> problem = new SimpleObjectProperty<>();
    private final CompletableFuture<Boolean> firstState = new CompletableFuture<>();
    private boolean keeping;
    private boolean due;
    private boolean busy;

    public WindowStateSaver(AppState state, WindowStateStore stateStore) {
        this.state = state;
        workspace = state.environments.workspace();
        this.stateStore = stateStore;
        writes = new SerialTasks(state.threads);
        later = CompletableFuture.delayedExecutor(DELAY_MILLISECONDS, TimeUnit.MILLISECONDS, state.threads.ui());
        state.tabs.onChange(this::changed);
        state.environments.resolvedProperty().subscribe((before, now) -> changed());
        state.environments.embedded().subscribe((before, now) -> changed());
        workspace.collisions().subscribe((before, now) -> changed());
    }

    /** Why nothing is being kept; null while all is well. */
    public ObservableValue<@Nullable Notice> problem() {
        return problem;
    }

    /**
     * Opens the database, which takes a while the first time, so that it is ready when the first window state is
     * requested.
     */
    public void prepare() {
        lastWorkspaceKey(workspaceKey -> {});
    }

    /** Completes, on the UI thread, when the first window state is restored. */
    public CompletionStage<?> firstState() {
        return firstState;
    }

    /** Stores the window state now, then calls back with success or failure. */
    public void flush(Runnable kept, Runnable notKept) {
        if (keeping) {
            store(stateStore::save, kept, notKept);
        } else {
            notKept.run();
        }
    }

    /** Releases the stored state to the next window, and waits until it is written. */
    public void close() {
        if (keeping && problem.get() == null) {
            store(stateStore::leave, () -> {}, () -> {});
        }
        keeping = false;
        writes.drain();
    }

    /** Whether a window state has been restored yet. */
    boolean isKeeping() {
        return keeping;
    }

    void lastWorkspaceKey(Consumer<String> then) {
        writes.submit(stateStore::lastWorkspaceKey, then, cause -> then.accept(""));
    }

    void recentFolders(Consumer<List<String>> then) {
        writes.submit(stateStore::recentFolders, then, cause -> then.accept(List.of()));
    }

    /** Takes over the state that closed windows left in a workspace. */
    void claim(String workspaceKey, Consumer<Optional<WindowState>> then) {
        writes.submit(() -> stateStore.claim(workspaceKey), then, cause -> {
            failed(cause);
            then.accept(Optional.empty());
        });
    }

    /** Clears a workspace's stored state, once its content is stored with the current one. */
    void clear(String workspaceKey) {
        flush(() -> writes.run(() -> stateStore.discard(workspaceKey), () -> {}, this::failed), () -> {});
    }

    /** Releases the current state, and tracks the one that the action produces. Unstorable edits are carried over. */
    void turn(Runnable action) {
        List<WindowState.Tab> edited =
                state.tabs.toState().stream().filter(WindowState.Tab::isEdited).toList();
        boolean first = !keeping;
        if (!first) {
            store(stateStore::leave, () -> {}, () -> state.tabs.addAll(edited));
        }
        action.run();
        if (first) {
            state.tabs.addAll(edited);
        }
        keeping = true;
        firstState.complete(true);
        changed();
    }

    private void changed() {
        due = true;
        if (keeping && !busy) {
            busy = true;
            later.execute(() -> {
                due = false;
                flush(this::rest, this::rest);
            });
        }
    }

    private void rest() {
        busy = false;
        if (due) {
            changed();
        }
    }

    private void store(BiConsumer<String, WindowState> write, Runnable kept, Runnable notKept) {
        String workspaceKey = workspace.workspaceKey();
        List<WindowState.Tab> open = state.tabs.toState();
        SextantYaml written = workspace.written();
        SextantYaml edited = workspace.sextantYaml().getValue();
        ResolvedEnvironment resolved = state.environments.resolved();
        boolean embedded = state.environments.embedded().get();
        List<TreeChange> collisions = workspace.collisions().getValue();
        writes.run(
                () -> {
                    Redactor redactor =
                            resolved.placeholderSources().secrets().redactor().copy();
                    edited.environments()
                            .forEach(each -> EnvironmentCredentials.addedTo(written, each)
                                    .secrets()
                                    .forEach((name, value) -> redactor.add(value, name)));
                    List<TreeChange> unsaved = EnvironmentCredentials.withheldChanges(written, edited);
                    write.accept(
                            workspaceKey,
                            new WindowState(
                                    open.stream()
                                            .map(tab -> withheld(tab, redactor))
                                            .toList(),
                                    resolved.environment().name(),
                                    embedded,
                                    unsaved,
                                    ReplacedValues.digests(unsaved, written, collisions)));
                },
                () -> {
                    problem.set(null);
                    kept.run();
                },
                cause -> {
                    failed(cause);
                    notKept.run();
                });
    }

    private void failed(Throwable cause) {
        problem.set(Notice.failure(
                Messages.text("windowState.failed"), Messages.cause(cause).replace('\n', ' ')));
    }

    private static WindowState.Tab withheld(WindowState.Tab tab, Redactor redactor) {
        String text = ImportReader.isCurl(tab.text()) ? bodyOf(tab.text()) : tab.text();
        return WithheldSecrets.from(
                new WindowState.Tab(
                        tab.saved(),
                        text,
                        tab.variables(),
                        tab.settings(),
                        tab.caret(),
                        tab.variablesCaret(),
                        tab.inFront()),
                redactor);
    }

    /** A command that waits to be imported has its credentials in clear, so only its request is kept. */
    private static String bodyOf(String command) {
        String notice = "# " + Messages.text("withheld.curl") + "\n";
        try {
            return notice + ImportReader.pasted(command).operations().get(0).text();
        } catch (ClientException noRequest) {
            return notice;
        }
    }
}
