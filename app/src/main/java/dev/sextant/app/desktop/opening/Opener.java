package dev.sextant.app.desktop.opening;

import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.Opening;
import dev.sextant.app.workspace.Target;
import dev.sextant.client.Header;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Opens schemas and operation files. Finding out which is which reads files, so it happens off the UI thread. */
public final class Opener {
    private final ConnectionModel connection;
    private final TabsModel tabs;
    private final Threads threads;
    private final Consumer<Notice> announce;
    private Optional<Path> folder = Optional.empty();

    public Opener(ConnectionModel connection, TabsModel tabs, Threads threads, Consumer<Notice> announce) {
        this.connection = connection;
        this.tabs = tabs;
        this.threads = threads;
        this.announce = announce;
        connection.api().subscribe((old, api) -> {
            if (api == null || !(api.target() instanceof Target.Sample)) {
                tabs.closeExamples();
            }
        });
    }

    /** Opens a folder, a schema file, an operation file or a URL, whichever it turns out to be. */
    public void open(String target) {
        open(target, List.of());
    }

    /** The same, with headers for a URL. */
    public void open(String target, List<Header> headers) {
        open(target, () -> Opening.of(target, headers));
    }

    /** The folder that was opened last. */
    public Optional<Path> folder() {
        return folder;
    }

    public void openSample() {
        Target sample = new Target.Sample();
        open(sample.name(), () -> new Opening(Optional.of(sample), Draft.examples()));
    }

    public void openSchema(Path file) {
        connection.open(new Target.SchemaPath(file));
    }

    public void openOperation(Path file) {
        open(file.toString(), () -> new Opening(Optional.empty(), List.of(Draft.read(file))));
    }

    private void open(String name, Callable<Opening> finding) {
        threads.inBackground(
                finding,
                opening -> {
                    folder = opening.folder().or(this::folder);
                    opening.target().ifPresent(connection::open);
                    tabs.open(opening.drafts());
                },
                cause -> announce.accept(Notice.failure(Messages.text("open.failed", name), Messages.cause(cause))));
    }
}
