package dev.sextant.app.desktop.history;

import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Serial;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.workspace.WorkspaceModel;
import dev.sextant.app.run.HistoryWriter;
import dev.sextant.app.workspace.store.History;
import dev.sextant.app.workspace.store.Run;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The runs of the place where the window is. The database is read only while they are on show. */
public final class HistoryModel {
    private final History history;
    private final WorkspaceModel workspace;
    private final Serial database;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObjectProperty<List<Run>> runs = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable String> fault = new SimpleObjectProperty<>();
    private final Latest finding;

    private final HistoryWriter writer;

    private boolean shown;

    public HistoryModel(History history, WorkspaceModel workspace, Threads threads) {
        this.history = history;
        this.workspace = workspace;
        database = new Serial(threads);
        writer = new HistoryWriter(history, this::change);
        finding = new Latest(threads.io(), threads.ui());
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

    StringProperty query() {
        return query;
    }

    ObservableValue<List<Run>> runs() {
        return runs;
    }

    /** Why the history cannot be read or written; null while it can. */
    ObservableValue<@Nullable String> fault() {
        return fault;
    }

    void setShown(boolean onShow) {
        shown = onShow;
        find();
    }

    void pin(Run run) {
        change(() -> history.pin(run.id(), !run.pinned()));
    }

    void delete(Run run) {
        change(() -> history.delete(run.id()));
    }

    void clear() {
        String place = workspace.place();
        change(() -> history.clear(place));
    }

    /** Reads what was sent and received in a run, and has something made of it off the UI thread. */
    <T> void read(Run run, Function<Run.Exchange, T> making, Consumer<T> then) {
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
            String place = workspace.place();
            String words = query.get();
            finding.submit(
                    () -> history.find(place, words),
                    found -> {
                        fault.set(null);
                        runs.set(found);
                    },
                    this::failed);
        }
    }

    private void failed(Throwable cause) {
        fault.set(Messages.cause(cause));
    }
}
