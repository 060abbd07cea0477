package dev.sextant.app.desktop.opening;

import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Serial;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.workspace.WorkspaceModel;
import dev.sextant.app.workspace.environments.Credentials;
import dev.sextant.app.workspace.environments.Manifest;
import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.app.workspace.imports.Imports;
import dev.sextant.app.workspace.secrets.Redactor;
import dev.sextant.app.workspace.store.Desk;
import dev.sextant.app.workspace.store.Desks;
import dev.sextant.app.workspace.store.ReplacedValues;
import dev.sextant.app.workspace.store.Withheld;
import dev.sextant.app.workspace.yaml.Change;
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
public final class DeskKeeper {
    /** How long a change waits for others to be stored with. With the write itself, it is well under a second. */
    private static final long DELAY_MILLISECONDS = 300;

    private final TabsModel tabs;
    private final EnvironmentsModel environments;
    private final WorkspaceModel workspace;
    private final Desks desks;
    private final Serial writes;
    private final Executor later;
    private final ObjectProperty<@Nullable Notice> trouble = new SimpleObjectProperty<>();
    private final CompletableFuture<Boolean> firstDesk = new CompletableFuture<>();
    private boolean keeping;
    private boolean due;
    private boolean busy;

    public DeskKeeper(TabsModel tabs, EnvironmentsModel environments, Desks desks, Threads threads) {
        this.tabs = tabs;
        this.environments = environments;
        workspace = environments.workspace();
        this.desks = desks;
        writes = new Serial(threads);
        later = CompletableFuture.delayedExecutor(DELAY_MILLISECONDS, TimeUnit.MILLISECONDS, threads.ui());
        tabs.onChange(this::changed);
        environments.scopeProperty().subscribe((before, now) -> changed());
        environments.embedded().subscribe((before, now) -> changed());
        workspace.collisions().subscribe((before, now) -> changed());
    }

    /** Why nothing is being kept; null while all is well. */
    public ObservableValue<@Nullable Notice> trouble() {
        return trouble;
    }

    /** Opens the database, which takes a while the first time, so that it is ready when the first desk is asked for. */
    public void prepare() {
        lastPlace(place -> {});
    }

    /** Completes, on the UI thread, when the window gets its first desk. */
    public CompletionStage<?> firstDesk() {
        return firstDesk;
    }

    /** Stores the desk now, then goes one way or the other. */
    public void flush(Runnable kept, Runnable notKept) {
        if (keeping) {
            store(desks::save, kept, notKept);
        } else {
            notKept.run();
        }
    }

    /** Leaves the desk to the next window, and waits for that. */
    public void close() {
        if (keeping && trouble.get() == null) {
            store(desks::leave, () -> {}, () -> {});
        }
        keeping = false;
        writes.drain();
    }

    /** Whether the window has a desk yet. */
    boolean isKeeping() {
        return keeping;
    }

    void lastPlace(Consumer<String> then) {
        writes.submit(desks::lastPlace, then, cause -> then.accept(""));
    }

    void recentFolders(Consumer<List<String>> then) {
        writes.submit(desks::recentFolders, then, cause -> then.accept(List.of()));
    }

    /** Takes over what was left in a place. */
    void claim(String place, Consumer<Optional<Desk>> then) {
        writes.submit(() -> desks.claim(place), then, cause -> {
            failed(cause);
            then.accept(Optional.empty());
        });
    }

    /** Empties a place's desk, once what was on it is stored with the present one. */
    void clear(String place) {
        flush(() -> writes.run(() -> desks.discard(place), () -> {}, this::failed), () -> {});
    }

    /** Leaves the present desk, and keeps the one that the action brings about. Edits that cannot be stored come along. */
    void turn(Runnable action) {
        List<Desk.Tab> edited =
                tabs.toDesk().stream().filter(Desk.Tab::isEdited).toList();
        boolean first = !keeping;
        if (!first) {
            store(desks::leave, () -> {}, () -> tabs.addAll(edited));
        }
        action.run();
        if (first) {
            tabs.addAll(edited);
        }
        keeping = true;
        firstDesk.complete(true);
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

    private void store(BiConsumer<String, Desk> write, Runnable kept, Runnable notKept) {
        String place = workspace.place();
        List<Desk.Tab> open = tabs.toDesk();
        Manifest written = workspace.written();
        Manifest edited = workspace.manifest().getValue();
        Scope scope = environments.scope();
        boolean embedded = environments.embedded().get();
        List<Change> collisions = workspace.collisions().getValue();
        writes.run(
                () -> {
                    Redactor redactor =
                            scope.surroundings().secrets().redactor().copy();
                    edited.environments()
                            .forEach(each -> Credentials.addedTo(written, each)
                                    .secrets()
                                    .forEach((name, value) -> redactor.add(value, name)));
                    List<Change> unsaved = Credentials.withheldChanges(written, edited);
                    write.accept(
                            place,
                            new Desk(
                                    open.stream()
                                            .map(tab -> withheld(tab, redactor))
                                            .toList(),
                                    scope.environment().name(),
                                    embedded,
                                    unsaved,
                                    ReplacedValues.digests(unsaved, written, collisions)));
                },
                () -> {
                    trouble.set(null);
                    kept.run();
                },
                cause -> {
                    failed(cause);
                    notKept.run();
                });
    }

    private void failed(Throwable cause) {
        trouble.set(Notice.failure(
                Messages.text("desk.failed"), Messages.cause(cause).replace('\n', ' ')));
    }

    private static Desk.Tab withheld(Desk.Tab tab, Redactor redactor) {
        String text = Imports.isCurl(tab.text()) ? bodyOf(tab.text()) : tab.text();
        return Withheld.from(
                new Desk.Tab(tab.saved(), text, tab.variables(), tab.caret(), tab.variablesCaret(), tab.inFront()),
                redactor);
    }

    /** A command that waits to be imported has its credentials in clear, so only its request is kept. */
    private static String bodyOf(String command) {
        String notice = "# " + Messages.text("withheld.curl") + "\n";
        try {
            return notice + Imports.pasted(command).operations().get(0).text();
        } catch (ClientException noRequest) {
            return notice;
        }
    }
}
