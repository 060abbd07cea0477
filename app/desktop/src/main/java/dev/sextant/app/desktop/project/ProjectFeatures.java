package dev.sextant.app.desktop.project;

import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.project.files.FileActions;
import dev.sextant.app.desktop.project.files.FilesController;
import dev.sextant.app.desktop.project.files.FilesModel;
import dev.sextant.app.desktop.project.history.HistoryController;
import dev.sextant.app.desktop.project.history.HistoryRestorer;
import dev.sextant.app.desktop.project.imports.ImportController;
import dev.sextant.app.desktop.project.opening.DiskWatcher;
import dev.sextant.app.desktop.project.opening.Opener;
import dev.sextant.app.desktop.project.opening.OpeningController;
import dev.sextant.app.desktop.project.opening.WindowStateSaver;
import dev.sextant.app.desktop.project.opening.WorkspaceSaver;
import dev.sextant.app.desktop.project.opening.WorkspaceSwitcher;
import dev.sextant.app.desktop.project.search.SearchController;
import dev.sextant.app.desktop.project.search.SearchModel;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.FeatureLinks;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.storage.database.HistoryStore;
import dev.sextant.app.storage.database.WindowStateStore;
import dev.sextant.client.Header;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.MenuButton;

/** Makes the features that open, keep and search the workspace, and adds them to the window. */
public final class ProjectFeatures {
    private static final long PATIENCE_MILLIS = 200;

    private final AppState state;
    private final WindowStateSaver stateSaver;
    private final Opener opener;
    private final WorkspaceSaver workspaceSaver;
    private final ImportController importer;
    private final DiskWatcher watcher;

    /** It comes before the other groups, so that the database opens while they are being made. */
    public ProjectFeatures(AppState state) {
        this.state = state;
        WindowStateStore store = new WindowStateStore(state.database);
        state.database.whenSetAside(aside -> tellOfDamage("database.damaged", aside));
        store.whenSetAside(aside -> tellOfDamage("tabs.damaged", aside));
        stateSaver = new WindowStateSaver(state, store);
        stateSaver.prepare();
        WorkspaceSwitcher switcher = new WorkspaceSwitcher(state, stateSaver);
        opener = new Opener(state, switcher, state.shell::announce);
        workspaceSaver = new WorkspaceSaver(state, switcher, new HistoryStore(state.database), state.shell::announce);
        importer = new ImportController(state, workspaceSaver);
        watcher = new DiskWatcher(state.environments, state.schemas, state.tabs, state.files, state.threads);
        state.workspace.folderProperty().map(ProjectFolder::root).subscribe((before, root) -> {
            state.shell.dismiss(Notice.Tone.FAILURE);
            if (before != null) {
                state.shell.dismiss(Notice.Tone.HINT);
            }
            if (root != null) {
                state.prompts.startIn(root);
            }
        });
    }

    /** Adds the commands and the panes, and fills the menu of what can be opened. */
    public void addToWindow(MenuButton sourceMenu, FeatureLinks links) {
        Shell shell = state.shell;
        OpeningController opening = new OpeningController(state, opener, workspaceSaver, stateSaver);
        opening.addTo(shell);
        opening.fill(sourceMenu, shell.commands());
        importer.addTo(shell.commands());
        shell.addBar("windowStateError", stateSaver.problem());
        shell.addBar("watchFailure", watcher.failure());
        new FilesController(
                        state,
                        new FilesModel(state.environments, state.tabs, state.schemas.schema(), state.threads),
                        new FileActions(state, links::editFolderSettings))
                .addTo(shell);
        new HistoryController(state, new HistoryRestorer(state)).addTo(shell);
        SearchModel search = new SearchModel(
                shell.commands(), state.tabs, opener, state.schemas.schema(), links::showDocs, state.threads);
        new SearchController(search, links::addToOperation).addTo(shell);
    }

    public ImportController importer() {
        return importer;
    }

    /**
     * Opens a target, or what was open last. Calls back when its tabs are open and its schema is loading, if that is
     * soon.
     */
    public void start(Optional<String> target, List<Header> headers, Runnable then) {
        target.ifPresentOrElse(given -> opener.open(given, headers), opener::resume);
        Executor impatiently = CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        stateSaver
                .firstState()
                .runAfterEither(
                        CompletableFuture.runAsync(() -> {}, impatiently),
                        () -> state.threads.ui().execute(then));
    }

    public void lookAtDisk() {
        watcher.rescan();
    }

    /** Calls back once the tabs are stored. Only if they cannot be is the user asked about edits. */
    public void quit(Runnable close) {
        stateSaver.flush(close, () -> state.files.settleAll(close));
    }

    public void close() {
        watcher.close();
        stateSaver.close();
    }

    private void tellOfDamage(String messageKey, Path aside) {
        state.threads
                .ui()
                .execute(() -> state.shell.announce(
                        Notice.hint(Messages.text(messageKey), Messages.text(messageKey + ".detail", aside))));
    }
}
