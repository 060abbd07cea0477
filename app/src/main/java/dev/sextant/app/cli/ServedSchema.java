package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.environments.SchemaSources;
import dev.sextant.app.workspace.files.Stamp;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.mock.generated.DataSettings;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** The last good schema of a source. Its files are polled, which also works through links and on mounted folders. */
final class ServedSchema {
    private static final long MILLIS_BETWEEN_LOOKS = 200;

    private final Target target;
    private final DataSettings settings;
    private final Terminal terminal;
    private Map<Path, Stamp> loaded;
    private volatile Adapter adapter;

    /** Loads the schema, which has to succeed this once. */
    ServedSchema(Target target, DataSettings settings, Terminal terminal) {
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
        Map<Path, Stamp> seen = loaded;
        try {
            while (true) {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
                Map<Path, Stamp> now = stamps();
                // Only once they have come to rest, so that a file is not read half written.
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
        Api api = Api.open(target);
        Findings.mentionFlaws(api, terminal);
        return api.embedded(settings);
    }

    private Map<Path, Stamp> stamps() {
        try {
            return SchemaSources.filesOf(target).stream()
                    .collect(Collectors.toMap(file -> file, Stamp::of, (first, again) -> first));
        } catch (ClientException unreadableFolder) {
            return Map.of();
        }
    }
}
