package dev.sextant.app.desktop.project.opening;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.client.ClientException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Switches the window from one workspace to another, or to none. Each has its own tabs and environments. */
public final class WorkspaceSwitcher {
    private final AppState state;
    private final WindowStateSaver stateSaver;

    /** The result of opening a workspace. */
    enum Arrival {
        /** The window was there already. */
        STAYED,
        FIRST_VISIT,
        RESTORED
    }

    public WorkspaceSwitcher(AppState state, WindowStateSaver stateSaver) {
        this.state = state;
        this.stateSaver = stateSaver;
    }

    WorkspaceModel workspace() {
        return state.environments.workspace();
    }

    WindowStateSaver stateSaver() {
        return stateSaver;
    }

    /** Enters the folder that some blocking work finds, or none. No schema is loaded yet. */
    void enter(Callable<Optional<Path>> finding, Consumer<Arrival> then, Consumer<Throwable> failed) {
        state.threads.inBackground(
                () -> finding.call().map(workspace()::folderAt),
                found -> found.ifPresentOrElse(
                        folder -> state.jobs.start(
                                Messages.text("folder.opening", folder.name()),
                                progress -> read(folder, failed),
                                contents -> arrive(Optional.of(contents), then),
                                failed),
                        () -> arrive(Optional.empty(), then)),
                failed);
    }

    /** A job that is cancelled tells nobody, but a window that is starting must still go somewhere. */
    private Project read(ProjectFolder folder, Consumer<Throwable> failed) {
        try {
            return Project.read(folder);
        } catch (ClientException e) {
            if (e.kind() == ClientException.Kind.INTERRUPTED) {
                state.threads.ui().execute(() -> failed.accept(e));
            }
            throw e;
        }
    }

    private void arrive(Optional<Project> contents, Consumer<Arrival> then) {
        String workspaceKey =
                contents.map(found -> found.folder().root().toString()).orElse("");
        if (stateSaver.isKeeping() && workspaceKey.equals(workspace().workspaceKey())) {
            then.accept(Arrival.STAYED);
        } else {
            stateSaver.claim(workspaceKey, windowState -> {
                turn(contents, windowState.orElse(WindowState.EMPTY));
                then.accept(windowState.isPresent() ? Arrival.RESTORED : Arrival.FIRST_VISIT);
            });
        }
    }

    /** Brings the edited tabs of a folder that is gone to where the window is now. */
    void rescue(String workspaceKey) {
        stateSaver.claim(workspaceKey, windowState -> {
            state.tabs.addAll(windowState.orElse(WindowState.EMPTY).tabs().stream()
                    .filter(WindowState.Tab::isEdited)
                    .toList());
            stateSaver.clear(workspaceKey);
        });
    }

    private void turn(Optional<Project> contents, WindowState windowState) {
        state.secrets.holdTyped();
        stateSaver.turn(() -> {
            state.schemas.clear();
            workspace().enter(contents, windowState);
            state.environments.choose(windowState.environment());
            state.environments.embedded().set(windowState.embedded());
            state.tabs.replaceAll(windowState.tabs());
        });
    }
}
