package dev.sextant.app.desktop.state.workspace;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.SerialTasks;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.FileEvents;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.storage.UserData;
import dev.sextant.app.storage.database.ReplacedValues;
import dev.sextant.app.storage.database.WindowState;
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
    private final UserData userData;
    private final SerialTasks disk;

    /** Apart from the writes, which a window that closes must wait for. */
    private final SerialTasks scans;

    private final ObjectProperty<@Nullable Project> contents = new SimpleObjectProperty<>();
    private final ObjectProperty<SextantYaml> sextantYaml = new SimpleObjectProperty<>(SextantYaml.EMPTY);
    private final ObjectProperty<List<TreeChange>> unsaved = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<TreeChange>> collisions = new SimpleObjectProperty<>(List.of());
    private final ObservableValue<@Nullable ProjectFolder> folder = contents.map(Project::folder);

    private final BooleanBinding edited = Bindings.createBooleanBinding(
            () -> contents.get() != null
                    && !sextantYaml.get().changesFrom(written()).isEmpty(),
            sextantYaml,
            contents);

    private long changesMade;
    private volatile boolean closed;

    public WorkspaceModel(UserData userData, Threads threads) {
        this.userData = userData;
        this.disk = new SerialTasks(threads);
        this.scans = new SerialTasks(threads);
    }

    /** Null outside a workspace. */
    public ObservableValue<@Nullable Project> contents() {
        return contents;
    }

    /** Null outside a workspace. */
    public ObservableValue<@Nullable ProjectFolder> folderProperty() {
        return folder;
    }

    public Optional<Project> project() {
        return Optional.ofNullable(contents.get());
    }

    public Optional<ProjectFolder> folder() {
        return Optional.ofNullable(contents.get()).map(Project::folder);
    }

    public ObservableValue<Boolean> isOpen() {
        return contents.map(open -> true).orElse(false);
    }

    public FileIndex index() {
        return Optional.ofNullable(contents.get()).map(Project::index).orElse(FileIndex.EMPTY);
    }

    /** What the database and the keychain know the workspace by; empty outside any. */
    public String workspaceKey() {
        return folder().map(open -> open.root().toString()).orElse("");
    }

    /** The environments with the user's edits. Credentials that were typed are in it, so it is not to be stored. */
    public ObservableValue<SextantYaml> sextantYaml() {
        return sextantYaml;
    }

    /** The environments as the folder has them. */
    public SextantYaml written() {
        return Optional.ofNullable(contents.get()).map(Project::sextantYaml).orElse(SextantYaml.EMPTY);
    }

    /** Whether there are edits that the folder does not have. */
    public ObservableValue<Boolean> edited() {
        return edited;
    }

    /** The edits to keys that someone else has since changed in the file, until the user decides. */
    public ObservableValue<List<TreeChange>> collisions() {
        return collisions;
    }

    /** A folder with the trust that the user has given it. Not for the UI thread. */
    public ProjectFolder folderAt(Path path) {
        Path root = ProjectFolder.real(path);
        return new ProjectFolder(
                root,
                userData.settings().get(trustKey(root)).filter("true"::equals).isPresent());
    }

    /** Turns to another folder, or to none, with the edits that were left there. */
    public void enter(Optional<Project> workspaceKey, WindowState left) {
        collisions.set(List.of());
        unsaved.set(left.unsaved());
        contents.set(workspaceKey.orElse(null));
        sextantYaml.set(written().after(left.unsaved()));
        collisions.set(ReplacedValues.collisions(left, written()));
    }

    public void edit(UnaryOperator<SextantYaml> change) {
        SextantYaml after = change.apply(sextantYaml.get());
        unsaved.set(after.changesFrom(written()));
        sextantYaml.set(after);
    }

    public void revert() {
        collisions.set(List.of());
        edit(mine -> written());
    }

    /** Ends the collisions, with the user's values or with the file's. */
    public void settle(boolean keepMine) {
        List<TreeChange> theirs = collisions.get().stream()
                .map(change -> new TreeChange(change.path(), written().tree().get(change.path())))
                .toList();
        collisions.set(List.of());
        edit(mine -> keepMine ? mine : mine.after(theirs));
    }

    /** Writes the edits into {@code sextant.yaml}. The caller has taken the credentials out of them. */
    public void save(Runnable done, Consumer<Throwable> failed) {
        Project before = requireNonNull(contents.get());
        SextantYaml saving = sextantYaml.get();
        List<TreeChange> undecided = collisions.get();
        disk.submit(
                () -> {
                    before.workspace().refuseCollisions(undecided);
                    return before.save(saving.changesFrom(before.sextantYaml()));
                },
                after -> {
                    if (isIn(after.folder())) {
                        collisions.set(List.of());
                        unsaved.set(sextantYaml.get().changesFrom(saving));
                        contents.set(after);
                        sextantYaml.set(written().after(unsaved.get()));
                    }
                    done.run();
                },
                failed);
    }

    public void setTrusted(Path root, boolean trusted) {
        userData.settings().put(trustKey(root), Boolean.toString(trusted));
        disk.run(userData::saveSettings, () -> {}, userData.log()::record);
    }

    /** Rescans the folder, then calls back. */
    public void rescan(Runnable then) {
        rescan(FileEvents.ANYTHING, then, failure -> {
            throw new IllegalStateException(Messages.cause(failure), failure);
        });
    }

    /** Rereads the paths in some events, then calls back. */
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

    /** Runs an action on the folder, in order with the other actions, and then rescans it. */
    public void change(Consumer<ProjectFolder> work, Runnable done, Consumer<Throwable> failed) {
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

    private ProjectFolder withCurrentTrust(ProjectFolder open) {
        return new ProjectFolder(open.root(), folderAt(open.root()).trusted());
    }

    private boolean isIn(ProjectFolder other) {
        return workspaceKey().equals(other.root().toString());
    }

    private void follow(Project after) {
        SextantYaml before = written();
        collisions.set(unsaved.get().stream()
                .filter(change ->
                        collisions.get().stream().map(TreeChange::path).anyMatch(change.path()::equals)
                                ? !after.sextantYaml().tree().get(change.path()).means(change.value())
                                : change.collides(
                                        before.tree(), after.sextantYaml().tree()))
                .toList());
        contents.set(after);
        if (!before.equals(after.sextantYaml())) {
            sextantYaml.set(written().after(unsaved.get()));
        }
    }

    private static String trustKey(Path root) {
        return "trusted." + root;
    }
}
