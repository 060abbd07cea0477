package dev.sextant.app.workspace.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells that something in some folders may have changed; what it was is for a scan to find. */
public final class Watcher implements AutoCloseable {
    /** A checkout or an editor's save is many events, of which only the outcome matters. */
    private static final long QUIET_MILLISECONDS = 80;

    private static final int MOST_WAITS = 10;

    private final Runnable changed;
    private final Map<Path, WatchKey> keys = new HashMap<>();
    private @Nullable WatchService service;
    private boolean closed;

    /** The listener is called on a thread of the watcher's. */
    public Watcher(Runnable changed) {
        this.changed = changed;
    }

    /**
     * Watches these folders and no others, as far as the system allows. Tells whether any is new, since a change in it
     * may have come too early to be seen.
     */
    public synchronized boolean watch(Set<Path> folders) {
        keys.entrySet().removeIf(entry -> {
            if (!folders.contains(entry.getKey())) {
                entry.getValue().cancel();
            }
            return !entry.getValue().isValid();
        });
        int before = keys.size();
        for (Path folder : folders) {
            if (!closed && !keys.containsKey(folder)) {
                register(folder).ifPresent(key -> keys.put(folder, key));
            }
        }
        return keys.size() > before;
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (service != null) {
                service.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<WatchKey> register(Path folder) {
        try {
            if (service == null) {
                WatchService started = folder.getFileSystem().newWatchService();
                Thread thread = new Thread(() -> listen(started), "sextant-watch");
                thread.setDaemon(true);
                thread.start();
                service = started;
            }
            return Optional.of(folder.register(
                    service,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_DELETE,
                    StandardWatchEventKinds.ENTRY_MODIFY));
        } catch (IOException goneOrTooMany) {
            return Optional.empty();
        }
    }

    private void listen(WatchService events) {
        try {
            while (true) {
                WatchKey key = events.take();
                for (int waits = 0; key != null; waits++) {
                    key.pollEvents();
                    key.reset();
                    Thread.sleep(waits < MOST_WAITS ? QUIET_MILLISECONDS : 0);
                    key = waits < MOST_WAITS ? events.poll() : null;
                }
                changed.run();
            }
        } catch (ClosedWatchServiceException | InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
