package dev.sextant.app.desktop.project.opening;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.schemas.OpenTarget;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.Header;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens folders, schemas and operation files. Telling them apart reads files, so it happens off the UI thread. */
public final class Opener {
    private final WorkspaceSwitcher switcher;
    private final AppState state;
    private final Consumer<Notice> announce;
    private Runnable atNewFolder = () -> {};

    public Opener(AppState state, WorkspaceSwitcher switcher, Consumer<Notice> announce) {
        this.state = state;
        this.switcher = switcher;
        this.announce = announce;
        state.schemas.api().subscribe((old, api) -> {
            if (api == null || !(api.target() instanceof SchemaSource.Sample)) {
                state.tabs.closeExamples();
            }
        });
    }

    /** Goes back to where a window was last; the first time, to the sample. No server is contacted. */
    public void resume() {
        switcher.stateSaver()
                .lastWorkspaceKey(workspaceKey -> switcher.enter(
                        () -> Optional.of(workspaceKey)
                                .filter(last -> !last.isEmpty())
                                .map(Path::of)
                                .filter(Files::isDirectory),
                        arrival -> {
                            settleIn(arrival, false);
                            if (!workspaceKey.isEmpty()
                                    && switcher.workspace().folder().isEmpty()) {
                                rescue(workspaceKey);
                            }
                        },
                        cause -> failed(workspaceKey, cause)));
    }

    /** Opens a folder, a schema file, an operation file or a URL, whichever it turns out to be. */
    public void open(String target) {
        open(target, List.of());
    }

    /** The same, with headers for a URL. */
    public void open(String target, List<Header> headers) {
        state.threads.inBackground(
                () -> OpenTarget.of(target, headers), opening -> open(target, opening), cause -> failed(target, cause));
    }

    public void openSample() {
        SchemaSource sample = new SchemaSource.Sample();
        open(sample.name(), new OpenTarget.OfSchema(sample));
    }

    public void openSchema(Path file) {
        state.schemas.open(new SchemaSource.SchemaPath(file));
    }

    public void openOperation(Path file) {
        state.files.open(file);
    }

    /** The open workspace's folder. */
    public Optional<Path> folder() {
        return switcher.workspace().folder().map(ProjectFolder::root);
    }

    /** The open workspace's operation files. */
    public List<Path> operationFiles() {
        return switcher.workspace().index().files().stream()
                .map(OperationFile::path)
                .toList();
    }

    /**
     * Opens a folder that was open before. If it is gone, the edits that were left there move to the current workspace.
     */
    void reopen(String workspaceKey) {
        state.threads.inBackground(
                () -> Files.isDirectory(Path.of(workspaceKey)),
                exists -> {
                    if (exists) {
                        open(workspaceKey);
                    } else {
                        rescue(workspaceKey);
                    }
                },
                cause -> failed(workspaceKey, cause));
    }

    private void rescue(String workspaceKey) {
        switcher.rescue(workspaceKey);
        announce.accept(Notice.hint(Messages.text("folder.gone", workspaceKey), Messages.text("folder.gone.detail")));
    }

    void closeWorkspace() {
        switcher.enter(Optional::empty, arrival -> settleIn(arrival, false), cause -> failed("", cause));
    }

    /** Says what to do when a folder is opened for the first time. */
    void atNewFolder(Runnable action) {
        atNewFolder = action;
    }

    private void open(String name, OpenTarget opening) {
        boolean starting = !switcher.stateSaver().isKeeping();
        Consumer<Throwable> failed = cause -> failed(name, cause);
        if (opening instanceof OpenTarget.OfFolder folder) {
            switcher.enter(() -> Optional.of(folder.path()), arrival -> settleIn(arrival, true), failed);
        } else if (opening instanceof OpenTarget.OfOperations operations) {
            Path file = operations.file();
            if (starting) {
                switcher.enter(
                        () -> ProjectConfig.around(ProjectFolder.listed(file)),
                        arrival -> {
                            state.schemas.follow(folder().isPresent());
                            state.files.open(file);
                        },
                        failed);
            } else {
                state.files.open(file);
            }
        } else if (opening instanceof OpenTarget.OfSchema schema) {
            if (starting || !(schema.target() instanceof SchemaSource.SchemaPath)) {
                switcher.enter(Optional::empty, arrival -> show(schema.target()), failed);
            } else {
                show(schema.target());
            }
        }
    }

    private void show(SchemaSource target) {
        state.schemas.open(target);
        if (target instanceof SchemaSource.Sample) {
            state.tabs.open(LoadedApi.examples());
        }
    }

    private void settleIn(WorkspaceSwitcher.Arrival arrival, boolean mayContact) {
        boolean firstVisit = arrival == WorkspaceSwitcher.Arrival.FIRST_VISIT;
        if (firstVisit && folder().isEmpty()) {
            show(new SchemaSource.Sample());
            return;
        }
        state.schemas.follow(mayContact);
        if (firstVisit) {
            switcher.workspace().index().files().stream()
                    .filter(file -> !file.parsed().document().operations().isEmpty())
                    .findFirst()
                    .ifPresent(file -> state.files.open(file.path()));
            // At a start, the window is shown only after this.
            state.threads.ui().execute(atNewFolder);
        }
    }

    private void failed(String name, Throwable cause) {
        announce.accept(Notice.failure(Messages.text("open.failed", name), Messages.cause(cause)));
        if (!switcher.stateSaver().isKeeping()) {
            switcher.enter(Optional::empty, arrival -> state.schemas.follow(false), unreachable -> {});
        }
    }
}
