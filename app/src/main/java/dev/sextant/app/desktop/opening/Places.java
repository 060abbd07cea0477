package dev.sextant.app.desktop.opening;

import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.environments.SecretsModel;
import dev.sextant.app.desktop.status.Jobs;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.workspace.WorkspaceModel;
import dev.sextant.app.workspace.environments.Project;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.store.Desk;
import dev.sextant.client.ClientException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Turns the window from one workspace to another, or to none. Each place has its own tabs and environments. */
public final class Places {
    private final TabsModel tabs;
    private final EnvironmentsModel environments;
    private final SecretsModel secrets;
    private final SchemaModel schemas;
    private final DeskKeeper keeper;
    private final Jobs jobs;
    private final Threads threads;

    /** What came of entering a place. */
    enum Arrival {
        /** The window was there already. */
        STAYED,
        FIRST_VISIT,
        RESTORED
    }

    public Places(
            TabsModel tabs,
            EnvironmentsModel environments,
            SecretsModel secrets,
            SchemaModel schemas,
            DeskKeeper keeper,
            Jobs jobs,
            Threads threads) {
        this.jobs = jobs;
        this.threads = threads;
        this.tabs = tabs;
        this.environments = environments;
        this.secrets = secrets;
        this.schemas = schemas;
        this.keeper = keeper;
    }

    WorkspaceModel workspace() {
        return environments.workspace();
    }

    DeskKeeper keeper() {
        return keeper;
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
    private Project read(Folder folder, Consumer<Throwable> failed) {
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
        String place = contents.map(found -> found.folder().root().toString()).orElse("");
        if (keeper.isKeeping() && place.equals(workspace().place())) {
            then.accept(Arrival.STAYED);
        } else {
            keeper.claim(place, desk -> {
                turn(contents, desk.orElse(Desk.EMPTY));
                then.accept(desk.isPresent() ? Arrival.RESTORED : Arrival.FIRST_VISIT);
            });
        }
    }

    /** Brings the edited tabs of a folder that is gone to where the window is now. */
    void rescue(String place) {
        keeper.claim(place, desk -> {
            tabs.addAll(desk.orElse(Desk.EMPTY).tabs().stream()
                    .filter(Desk.Tab::isEdited)
                    .toList());
            keeper.clear(place);
        });
    }

    private void turn(Optional<Project> contents, Desk desk) {
        secrets.holdTyped();
        keeper.turn(() -> {
            schemas.clear();
            workspace().enter(contents, desk);
            environments.choose(desk.environment());
            environments.embedded().set(desk.embedded());
            tabs.replaceAll(desk.tabs());
        });
    }
}
