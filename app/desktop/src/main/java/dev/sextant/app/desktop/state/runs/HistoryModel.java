package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.SerialTasks;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.run.HistoryWriter;
import dev.sextant.app.storage.database.HistoryEntry;
import dev.sextant.app.storage.database.HistoryStore;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The runs of the open workspace. The database is read only while they are visible. */
public final class HistoryModel {
    private final HistoryStore history;
    private final WorkspaceModel workspace;
    private final SerialTasks database;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObjectProperty<List<HistoryEntry>> runs = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable String> error = new SimpleObjectProperty<>();
    private final LatestTask finding;

    private final HistoryWriter writer;

    private boolean shown;

    public HistoryModel(HistoryStore history, WorkspaceModel workspace, Threads threads) {
        this.history = history;
        this.workspace = workspace;
        database = new SerialTasks(threads);
        writer = new HistoryWriter(history, this::change);
        finding = new LatestTask(threads.io(), threads.ui());
        query.subscribe((before, now) -> find());
        workspace.folderProperty().subscribe((before, now) -> find());
    }

    public HistoryWriter writer() {
        return writer;
    }

    /** Waits for the runs that are on their way into the database. */
    public void close() {
        shown = false;
        database.drain();
    }

    public StringProperty query() {
        return query;
    }

    public ObservableValue<List<HistoryEntry>> runs() {
        return runs;
    }

    /** Why the history cannot be read or written; null while it can. */
    public ObservableValue<@Nullable String> error() {
        return error;
    }

    public void setShown(boolean onShow) {
        shown = onShow;
        find();
    }

    public void pin(HistoryEntry run) {
        change(() -> history.pin(run.id(), !run.pinned()));
    }

    public void delete(HistoryEntry run) {
        change(() -> history.delete(run.id()));
    }

    public void clear() {
        String workspaceKey = workspace.workspaceKey();
        change(() -> history.clear(workspaceKey));
    }

    /** Reads what was sent and received in a run, and has something made of it off the UI thread. */
    public <T> void read(HistoryEntry run, Function<HistoryEntry.Exchange, T> making, Consumer<T> then) {
        database.submit(
                () -> history.exchange(run.id()).map(making),
                made -> made.ifPresentOrElse(then, this::find),
                this::failed);
    }

    private void change(Runnable work) {
        database.run(work, this::find, this::failed);
    }

    private void find() {
        if (shown) {
            String workspaceKey = workspace.workspaceKey();
            String words = query.get();
            finding.submit(
                    () -> history.find(workspaceKey, words),
                    found -> {
                        error.set(null);
                        runs.set(found);
                    },
                    this::failed);
        }
    }

    private void failed(Throwable cause) {
        error.set(Messages.cause(cause));
    }
}
