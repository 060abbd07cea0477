package dev.sextant.app.desktop.project.opening;

import dev.sextant.app.desktop.platform.toolkit.BackgroundJobs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.tabs.TabsModel;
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
    private final TabsModel tabs;
    private final EnvironmentsModel environments;
    private final SecretsModel secrets;
    private final SchemaModel schemas;
    private final WindowStateSaver stateSaver;
    private final BackgroundJobs jobs;
    private final Threads threads;

    /** The result of opening a workspace. */
    enum Arrival {
        /** The window was there already. */
        STAYED,
        FIRST_VISIT,
        RESTORED
    }

    public WorkspaceSwitcher(
            TabsModel tabs,
            EnvironmentsModel environments,
            SecretsModel secrets,
            SchemaModel schemas,
            WindowStateSaver stateSaver,
            BackgroundJobs jobs,
            Threads threads) {
        this.jobs = jobs;
        this.threads = threads;
        this.tabs = tabs;
        this.environments = environments;
        this.secrets = secrets;
        this.schemas = schemas;
        this.stateSaver = stateSaver;
    }

    WorkspaceModel workspace() {
        return environments.workspace();
    }

    WindowStateSaver stateSaver() {
        return stateSaver;
    }

    /** Enters the folder that some blocking work finds, or none. No schema is loaded yet. */
    void enter(Callable<Optional<Path>> finding, Consumer<Arrival> then, Consumer<Throwable> failed) {
        threads.inBackground(
                () -> finding.call().map(workspace()::folderAt),
                found -> found.ifPresentOrElse(
                        folder -> jobs.start(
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
                threads.ui().execute(() -> failed.accept(e));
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
            tabs.addAll(windowState.orElse(WindowState.EMPTY).tabs().stream()
                    .filter(WindowState.Tab::isEdited)
                    .toList());
            stateSaver.clear(workspaceKey);
        });
    }

    private void turn(Optional<Project> contents, WindowState windowState) {
        secrets.holdTyped();
        stateSaver.turn(() -> {
            schemas.clear();
            workspace().enter(contents, windowState);
            environments.choose(windowState.environment());
            environments.embedded().set(windowState.embedded());
            tabs.replaceAll(windowState.tabs());
        });
    }
}
