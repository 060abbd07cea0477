package dev.sextant.app.desktop.workspace;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Serial;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Home;
import dev.sextant.app.workspace.environments.Manifest;
import dev.sextant.app.workspace.environments.Project;
import dev.sextant.app.workspace.files.FileEvents;
import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.store.Desk;
import dev.sextant.app.workspace.store.ReplacedValues;
import dev.sextant.app.workspace.yaml.Change;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The open folder, if there is one, and the environments as the user has edited them. The edits are kept as changes, so
 * that they stay on top of whatever others do to {@code sextant.yaml}.
 */
public final class WorkspaceModel {
    private final Home home;
    private final Serial disk;

    /** Apart from the writes, which a window that closes must wait for. */
    private final Serial scans;

    private final ObjectProperty<@Nullable Project> contents = new SimpleObjectProperty<>();
    private final ObjectProperty<Manifest> manifest = new SimpleObjectProperty<>(Manifest.EMPTY);
    private final ObjectProperty<List<Change>> unsaved = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Change>> collisions = new SimpleObjectProperty<>(List.of());
    private final ObservableValue<@Nullable Folder> folder = contents.map(Project::folder);

    private final BooleanBinding edited = Bindings.createBooleanBinding(
            () -> contents.get() != null
                    && !manifest.get().changesFrom(written()).isEmpty(),
            manifest,
            contents);

    private long changesMade;
    private volatile boolean closed;

    public WorkspaceModel(Home home, Threads threads) {
        this.home = home;
        this.disk = new Serial(threads);
        this.scans = new Serial(threads);
    }

    /** Null outside a workspace. */
    public ObservableValue<@Nullable Project> contents() {
        return contents;
    }

    /** Null outside a workspace. */
    public ObservableValue<@Nullable Folder> folderProperty() {
        return folder;
    }

    public Optional<Project> project() {
        return Optional.ofNullable(contents.get());
    }

    public Optional<Folder> folder() {
        return Optional.ofNullable(contents.get()).map(Project::folder);
    }

    public ObservableValue<Boolean> isOpen() {
        return contents.map(open -> true).orElse(false);
    }

    public FileIndex index() {
        return Optional.ofNullable(contents.get()).map(Project::index).orElse(FileIndex.EMPTY);
    }

    /** What the database and the keychain know the workspace by; empty outside any. */
    public String place() {
        return folder().map(open -> open.root().toString()).orElse("");
    }

    /** The environments with the user's edits. Credentials that were typed are in it, so it is not to be stored. */
    public ObservableValue<Manifest> manifest() {
        return manifest;
    }

    /** The environments as the folder has them. */
    public Manifest written() {
        return Optional.ofNullable(contents.get()).map(Project::manifest).orElse(Manifest.EMPTY);
    }

    /** Whether there are edits that the folder does not have. */
    public ObservableValue<Boolean> edited() {
        return edited;
    }

    /** The edits at places that someone else has since changed in the file, until the user decides. */
    public ObservableValue<List<Change>> collisions() {
        return collisions;
    }

    /** A folder with the trust that the user has given it. Not for the UI thread. */
    public Folder folderAt(Path path) {
        Path root = Folder.real(path);
        return new Folder(
                root, home.settings().get(trustKey(root)).filter("true"::equals).isPresent());
    }

    /** Turns to another folder, or to none, with the edits that were left there. */
    public void enter(Optional<Project> place, Desk left) {
        collisions.set(List.of());
        unsaved.set(left.unsaved());
        contents.set(place.orElse(null));
        manifest.set(written().after(left.unsaved()));
        collisions.set(ReplacedValues.collisions(left, written()));
    }

    public void edit(UnaryOperator<Manifest> change) {
        Manifest after = change.apply(manifest.get());
        unsaved.set(after.changesFrom(written()));
        manifest.set(after);
    }

    public void revert() {
        collisions.set(List.of());
        edit(mine -> written());
    }

    /** Ends the collisions, with the user's values or with the file's. */
    public void settle(boolean keepMine) {
        List<Change> theirs = collisions.get().stream()
                .map(change -> new Change(change.path(), written().tree().get(change.path())))
                .toList();
        collisions.set(List.of());
        edit(mine -> keepMine ? mine : mine.after(theirs));
    }

    /** Writes the edits into {@code sextant.yaml}. The caller has taken the credentials out of them. */
    public void save(Runnable done, Consumer<Throwable> failed) {
        Project before = requireNonNull(contents.get());
        Manifest saving = manifest.get();
        List<Change> undecided = collisions.get();
        disk.submit(
                () -> {
                    before.workspace().refuseCollisions(undecided);
                    before.workspace().save(saving.changesFrom(before.manifest()));
                    return before.reread(folderAt(before.folder().root()));
                },
                after -> {
                    if (isIn(after.folder())) {
                        collisions.set(List.of());
                        unsaved.set(manifest.get().changesFrom(saving));
                        contents.set(after);
                        manifest.set(written().after(unsaved.get()));
                    }
                    done.run();
                },
                failed);
    }

    public void setTrusted(Path root, boolean trusted) {
        home.settings().put(trustKey(root), Boolean.toString(trusted));
        disk.run(home::saveSettings, () -> {}, home.log()::record);
    }

    /** Looks at the folder again, then goes on. */
    public void rescan(Runnable then) {
        rescan(FileEvents.ANYTHING, then, failure -> {
            throw new IllegalStateException(Messages.cause(failure), failure);
        });
    }

    /** Looks at what some events name, then goes on. */
    public void rescan(FileEvents events, Runnable done, Consumer<Throwable> failed) {
        Project before = contents.get();
        if (before == null) {
            done.run();
            return;
        }
        long changesBefore = changesMade;
        Consumer<Project> arrive = after -> {
            if (!isIn(after.folder())) {
                done.run();
            } else if (changesMade == changesBefore && before.equals(contents.get())) {
                follow(after);
                done.run();
            } else if (!closed) {
                rescan(events, done, failed);
            }
        };
        // The result queues behind the writes, so that one which overtook the scan is known to have.
        scans.submit(
                () -> closed ? before : before.update(withCurrentTrust(before.folder()), events),
                after -> disk.run(() -> {}, () -> arrive.accept(after), failed),
                failed);
    }

    /** Does something to the folder, in turn with all else that is, and looks at what came of it. */
    public void change(Consumer<Folder> work, Runnable done, Consumer<Throwable> failed) {
        Project before = contents.get();
        if (before == null) {
            done.run();
            return;
        }
        disk.run(
                () -> work.accept(withCurrentTrust(before.folder())),
                () -> {
                    changesMade++;
                    rescan(FileEvents.ANYTHING, done, failed);
                },
                failed);
    }

    /** Waits for the writes that are under way, but for no scan. */
    public void close() {
        closed = true;
        disk.drain();
    }

    private Folder withCurrentTrust(Folder open) {
        return new Folder(open.root(), folderAt(open.root()).trusted());
    }

    private boolean isIn(Folder other) {
        return place().equals(other.root().toString());
    }

    private void follow(Project after) {
        Manifest before = written();
        collisions.set(unsaved.get().stream()
                .filter(change -> collisions.get().stream().map(Change::path).anyMatch(change.path()::equals)
                        ? !after.manifest().tree().get(change.path()).means(change.value())
                        : change.collides(before.tree(), after.manifest().tree()))
                .toList());
        contents.set(after);
        if (!before.equals(after.manifest())) {
            manifest.set(written().after(unsaved.get()));
        }
    }

    private static String trustKey(Path root) {
        return "trusted." + root;
    }
}
