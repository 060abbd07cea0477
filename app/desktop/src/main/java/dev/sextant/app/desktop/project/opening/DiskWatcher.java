package dev.sextant.app.desktop.project.opening;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.SerialTasks;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.FileEvents;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.FolderWatcher;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.client.text.GraphQLFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps the window up to date with what other programs do to its files. */
public final class DiskWatcher {
    private final WorkspaceModel workspace;
    private final EnvironmentsModel environments;
    private final SchemaModel schemas;
    private final TabsModel tabs;
    private final TabFiles files;
    private final FolderWatcher watcher;
    private final SerialTasks registering;
    private final ObjectProperty<@Nullable Notice> scanFailure = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Notice> refusal = new SimpleObjectProperty<>();
    private final ObservableValue<@Nullable Notice> failure = Bindings.createObjectBinding(
            () -> scanFailure.get() != null ? scanFailure.get() : refusal.get(), scanFailure, refusal);
    private Set<Path> watched = Set.of();
    private FileEvents unread = FileEvents.NONE;
    private boolean looking;
    private boolean closed;

    public DiskWatcher(
            EnvironmentsModel environments, SchemaModel schemas, TabsModel tabs, TabFiles files, Threads threads) {
        this.workspace = environments.workspace();
        this.environments = environments;
        this.schemas = schemas;
        this.tabs = tabs;
        this.files = files;
        watcher = new FolderWatcher(events -> threads.ui().execute(() -> hear(events)));
        registering = new SerialTasks(threads);
        workspace.contents().subscribe((before, now) -> watch(false));
        workspace.folderProperty().subscribe((before, now) -> scanFailure.set(null));
        schemas.schemaFolders().subscribe((before, now) -> watch(false));
        tabs.onChange(this::tabsChanged);
    }

    /** Why changes on disk may be missed; null while all is well. */
    public ObservableValue<@Nullable Notice> failure() {
        return failure;
    }

    /** Rescans everything. Some systems report changes late, and some file systems never. */
    public void rescan() {
        unread = FileEvents.ANYTHING;
        readEvents();
    }

    public void close() {
        closed = true;
        watcher.close();
    }

    private void hear(FileEvents events) {
        Set<Path> open = filesOfTabs();
        unread = unread.and(events.withFilesThat(file ->
                Project.dependsOn(file) || isFolderSettings(file) || schemas.isReadFrom(file) || open.contains(file)));
        readEvents();
    }

    private void readEvents() {
        if (looking || closed || unread.equals(FileEvents.NONE)) {
            return;
        }
        // What a failed scan was to read is still unread.
        FileEvents events = scanFailure.get() == null ? unread : FileEvents.ANYTHING;
        unread = FileEvents.NONE;
        looking = true;
        SextantYaml before = workspace.written();
        FileIndex index = workspace.index();
        String workspaceKey = workspace.workspaceKey();
        Environment chosen = environments.effective();
        workspace.rescan(
                events,
                () -> {
                    looking = false;
                    scanFailure.set(null);
                    boolean broad =
                            events.incomplete() || events.folders().stream().anyMatch(watched::contains);
                    if (broad || concernsTabs(events, index)) {
                        files.followDisk();
                    }
                    if (workspaceKey.equals(workspace.workspaceKey())
                            && !before.equals(workspace.written())
                            && !environments.effective().equals(chosen)) {
                        schemas.follow(false);
                    } else if (broad || mayConcernSchema(events)) {
                        schemas.followFiles();
                    }
                    if (broad || events.files().stream().anyMatch(DiskWatcher::isFolderSettings)) {
                        environments.renew();
                    }
                    watch(broad);
                    readEvents();
                },
                cause -> {
                    looking = false;
                    fail(cause);
                    readEvents();
                });
    }

    private static boolean isFolderSettings(Path file) {
        return file.endsWith(OperationDocument.FOLDER_SETTINGS);
    }

    private void fail(Throwable cause) {
        scanFailure.set(Notice.failure(
                Messages.text("watch.failed"),
                Messages.text("watch.failed.detail", Messages.cause(cause).replace('\n', ' ')),
                Notice.Action.of("action.retry", this::rescan)));
    }

    /** A tab's file may be a link, whose change only the index knows of. */
    private boolean concernsTabs(FileEvents events, FileIndex before) {
        return filesOfTabs().stream()
                .anyMatch(file -> events.files().contains(file)
                        || !before.file(file).equals(workspace.index().file(file)));
    }

    private boolean mayConcernSchema(FileEvents events) {
        return events.files().stream()
                        .anyMatch(file -> schemas.isReadFrom(file)
                                || (GraphQLFiles.isOne(file)
                                        && workspace.index().file(file).isEmpty()))
                || events.folders().stream().anyMatch(folder -> schemaFolders().contains(folder.getParent()));
    }

    private void tabsChanged() {
        if (!watched.containsAll(foldersOfTabs())) {
            watch(false);
        }
    }

    private Set<Path> filesOfTabs() {
        return tabs.all().stream()
                .flatMap(tab -> tab.file().stream())
                .flatMap(file -> Stream.concat(Stream.of(file), OperationDocument.companionsOf(file).stream()))
                .collect(Collectors.toSet());
    }

    private Set<Path> foldersOfTabs() {
        return tabs.all().stream()
                .flatMap(tab -> tab.file().map(Path::getParent).stream())
                .collect(Collectors.toSet());
    }

    private Set<Path> schemaFolders() {
        return withFoldersAbove(schemas.schemaFolders().getValue());
    }

    /** Up to the workspace's root: the scan may have pruned them, and a checkout may take them away and bring them back. */
    private Set<Path> withFoldersAbove(Set<Path> folders) {
        Set<Path> all = new HashSet<>(folders);
        workspace
                .folder()
                .ifPresent(open -> folders.forEach(folder -> Stream.iterate(
                                folder, each -> each != null && each.startsWith(open.root()), Path::getParent)
                        .forEach(all::add)));
        return all;
    }

    /** A folder that was deleted and made again has the same name, but must be registered anew. */
    private void watch(boolean evenIfSame) {
        Set<Path> folders = new HashSet<>(workspace.index().folders());
        folders.addAll(schemaFolders());
        folders.addAll(withFoldersAbove(foldersOfTabs()));
        if (!folders.equals(watched) || (evenIfSame && !folders.isEmpty())) {
            watched = folders;
            registering.submit(() -> watcher.watch(folders), this::registered, this::fail);
        }
    }

    private void registered(FolderWatcher.Registration outcome) {
        refusal.set(outcome.refusal()
                .map(cause -> Notice.hint(
                        Messages.text("watch.refused"), Messages.text("watch.refused.detail", Messages.cause(cause))))
                .orElse(null));
        if (outcome.anyNew()) {
            rescan();
        }
    }
}
