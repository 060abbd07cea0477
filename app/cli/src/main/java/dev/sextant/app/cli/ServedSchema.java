package dev.sextant.app.cli;

import dev.sextant.app.project.environments.SchemaLocator;
import dev.sextant.app.project.files.FileStamp;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.mock.generated.DataSettings;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** The last good schema of a source. Its files are polled, which also works through links and on mounted folders. */
final class ServedSchema {
    private static final long MILLIS_BETWEEN_LOOKS = 200;

    private final SchemaSource target;
    private final DataSettings settings;
    private final Terminal terminal;
    private Map<Path, FileStamp> loaded;
    private volatile Adapter adapter;

    /** Loads the schema, which has to succeed this once. */
    ServedSchema(SchemaSource target, DataSettings settings, Terminal terminal) {
        this.target = target;
        this.settings = settings;
        this.terminal = terminal;
        loaded = stamps();
        adapter = load();
    }

    Adapter adapter() {
        return adapter;
    }

    /** Returns when the thread is interrupted. */
    void followChanges() {
        Map<Path, FileStamp> seen = loaded;
        try {
            while (true) {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
                Map<Path, FileStamp> now = stamps();
                // Only once they have stopped changing, so that a file is not read half written.
                if (now.equals(seen) && !now.equals(loaded)) {
                    loaded = now;
                    reload();
                }
                seen = now;
            }
        } catch (InterruptedException stop) {
            // Not restored: it has been obeyed, and would only cut the server's shutdown short.
        }
    }

    private void reload() {
        try {
            adapter = load();
            terminal.note("Reloaded " + target.name() + ".");
        } catch (ClientException e) {
            terminal.complain(e.describe() + "\nThe last good schema is still being served.");
        }
    }

    private Adapter load() {
        LoadedApi api = LoadedApi.open(target);
        ProblemFormatter.warnOfSchema(api, terminal);
        return api.embedded(settings);
    }

    private Map<Path, FileStamp> stamps() {
        try {
            return SchemaLocator.filesOf(target).stream()
                    .collect(Collectors.toMap(file -> file, FileStamp::of, (first, again) -> first));
        } catch (ClientException unreadableFolder) {
            return Map.of();
        }
    }
}
