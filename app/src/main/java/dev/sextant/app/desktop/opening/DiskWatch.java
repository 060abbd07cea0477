package dev.sextant.app.desktop.opening;

import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.tabs.TabFiles;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Serial;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.workspace.WorkspaceModel;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.environments.Manifest;
import dev.sextant.app.workspace.files.Watcher;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the window up to date with what other programs do to its files. */
public final class DiskWatch {
    private final WorkspaceModel workspace;
    private final EnvironmentsModel environments;
    private final SchemaModel schemas;
    private final TabsModel tabs;
    private final TabFiles files;
    private final Watcher watcher;
    private final Serial registering;
    private Set<Path> watched = Set.of();
    private boolean looking;
    private boolean again;
    private boolean closed;

    public DiskWatch(
            EnvironmentsModel environments, SchemaModel schemas, TabsModel tabs, TabFiles files, Threads threads) {
        this.workspace = environments.workspace();
        this.environments = environments;
        this.schemas = schemas;
        this.tabs = tabs;
        this.files = files;
        watcher = new Watcher(() -> threads.ui().execute(this::look));
        registering = new Serial(threads);
        workspace.contents().subscribe((before, now) -> watch(true));
        schemas.schemaFolders().subscribe((before, now) -> watch(false));
        tabs.onChange(this::tabsChanged);
    }

    /** Looks at everything. Some systems report changes late, and some file systems never. */
    public void look() {
        again = looking;
        if (looking || closed) {
            return;
        }
        looking = true;
        Manifest before = workspace.written();
        String place = workspace.place();
        Environment chosen = environments.current();
        workspace.rescan(() -> {
            files.followDisk();
            Environment now = environments.current();
            if (place.equals(workspace.place()) && !before.equals(workspace.written()) && !now.equals(chosen)) {
                schemas.follow(false);
            } else {
                schemas.followFiles();
            }
            watch(true);
            looking = false;
            if (again) {
                look();
            }
        });
    }

    public void close() {
        closed = true;
        watcher.close();
    }

    private void tabsChanged() {
        if (!watched.containsAll(foldersOfTabs())) {
            watch(false);
        }
    }

    private Set<Path> foldersOfTabs() {
        return tabs.all().stream()
                .flatMap(tab -> tab.file().map(Path::getParent).stream())
                .collect(Collectors.toSet());
    }

    /** A folder that was deleted and made again has the same name, but must be registered anew. */
    private void watch(boolean evenIfSame) {
        Set<Path> folders = new HashSet<>(workspace.index().folders());
        folders.addAll(schemas.schemaFolders().getValue());
        folders.addAll(foldersOfTabs());
        if (!folders.equals(watched) || (evenIfSame && !folders.isEmpty())) {
            watched = folders;
            registering.submit(
                    () -> watcher.watch(folders),
                    anyNew -> {
                        if (anyNew) {
                            look();
                        }
                    },
                    closedMeanwhile -> {});
        }
    }
}
