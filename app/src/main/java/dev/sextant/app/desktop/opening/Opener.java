package dev.sextant.app.desktop.opening;

import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.tabs.TabFiles;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Opening;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.environments.Workspace;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.files.OperationFile;
import dev.sextant.client.Header;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens folders, schemas and operation files. Finding out which is which reads files, so it happens off the UI thread. */
public final class Opener {
    private final Places places;
    private final SchemaModel schemas;
    private final TabsModel tabs;
    private final TabFiles files;
    private final Threads threads;
    private final Consumer<Notice> announce;
    private Runnable atNewFolder = () -> {};

    public Opener(
            Places places,
            SchemaModel schemas,
            TabsModel tabs,
            TabFiles files,
            Threads threads,
            Consumer<Notice> announce) {
        this.places = places;
        this.schemas = schemas;
        this.tabs = tabs;
        this.files = files;
        this.threads = threads;
        this.announce = announce;
        schemas.api().subscribe((old, api) -> {
            if (api == null || !(api.target() instanceof Target.Sample)) {
                tabs.closeExamples();
            }
        });
    }

    /** Goes back to where a window was last; the first time, to the sample. No server is contacted. */
    public void resume() {
        places.keeper()
                .lastPlace(place -> places.enter(
                        () -> Optional.of(place)
                                .filter(last -> !last.isEmpty())
                                .map(Path::of)
                                .filter(Files::isDirectory),
                        arrival -> {
                            settleIn(arrival, false);
                            if (!place.isEmpty() && places.workspace().folder().isEmpty()) {
                                rescue(place);
                            }
                        },
                        cause -> failed(place, cause)));
    }

    /** Opens a folder, a schema file, an operation file or a URL, whichever it turns out to be. */
    public void open(String target) {
        open(target, List.of());
    }

    /** The same, with headers for a URL. */
    public void open(String target, List<Header> headers) {
        threads.inBackground(
                () -> Opening.of(target, headers), opening -> open(target, opening), cause -> failed(target, cause));
    }

    public void openSample() {
        Target sample = new Target.Sample();
        open(sample.name(), new Opening.OfSchema(sample));
    }

    public void openSchema(Path file) {
        schemas.open(new Target.SchemaPath(file));
    }

    public void openOperation(Path file) {
        files.open(file);
    }

    /** The open workspace's folder. */
    public Optional<Path> folder() {
        return places.workspace().folder().map(Folder::root);
    }

    /** The open workspace's operation files. */
    public List<Path> operationFiles() {
        return places.workspace().index().files().stream()
                .map(OperationFile::path)
                .toList();
    }

    /** Opens a folder that was open before. If it is gone, the edits that were left there come to this place. */
    void reopen(String place) {
        threads.inBackground(
                () -> Files.isDirectory(Path.of(place)),
                exists -> {
                    if (exists) {
                        open(place);
                    } else {
                        rescue(place);
                    }
                },
                cause -> failed(place, cause));
    }

    private void rescue(String place) {
        places.rescue(place);
        announce.accept(Notice.hint(Messages.text("folder.gone", place), Messages.text("folder.gone.detail")));
    }

    void closeWorkspace() {
        places.enter(Optional::empty, arrival -> settleIn(arrival, false), cause -> failed("", cause));
    }

    /** Says what to do when a folder is opened for the first time. */
    void atNewFolder(Runnable action) {
        atNewFolder = action;
    }

    private void open(String name, Opening opening) {
        boolean starting = !places.keeper().isKeeping();
        Consumer<Throwable> failed = cause -> failed(name, cause);
        if (opening instanceof Opening.OfFolder folder) {
            places.enter(() -> Optional.of(folder.path()), arrival -> settleIn(arrival, true), failed);
        } else if (opening instanceof Opening.OfOperations operations) {
            Path file = operations.file();
            if (starting) {
                places.enter(
                        () -> Workspace.around(Folder.listed(file)),
                        arrival -> {
                            schemas.follow(folder().isPresent());
                            files.open(file);
                        },
                        failed);
            } else {
                files.open(file);
            }
        } else if (opening instanceof Opening.OfSchema schema) {
            if (starting || !(schema.target() instanceof Target.SchemaPath)) {
                places.enter(Optional::empty, arrival -> show(schema.target()), failed);
            } else {
                show(schema.target());
            }
        }
    }

    private void show(Target target) {
        schemas.open(target);
        if (target instanceof Target.Sample) {
            tabs.open(Api.examples());
        }
    }

    private void settleIn(Places.Arrival arrival, boolean mayContact) {
        boolean firstVisit = arrival == Places.Arrival.FIRST_VISIT;
        if (firstVisit && folder().isEmpty()) {
            show(new Target.Sample());
            return;
        }
        schemas.follow(mayContact);
        if (firstVisit) {
            places.workspace().index().files().stream()
                    .filter(file -> !file.parsed().document().operations().isEmpty())
                    .findFirst()
                    .ifPresent(file -> files.open(file.path()));
            // At a start, the window is shown only after this.
            threads.ui().execute(atNewFolder);
        }
    }

    private void failed(String name, Throwable cause) {
        announce.accept(Notice.failure(Messages.text("open.failed", name), Messages.cause(cause)));
        if (!places.keeper().isKeeping()) {
            places.enter(Optional::empty, arrival -> schemas.follow(false), unreachable -> {});
        }
    }
}
