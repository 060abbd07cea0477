package dev.sextant.app.project.files;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.sextant.app.project.threads.DaemonThreads;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.FileFaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells which entries of some folders have changed. */
public final class FolderWatcher implements AutoCloseable {
    /** A checkout or an editor's save is many events, of which only the outcome matters. */
    private static final long QUIET_MILLISECONDS = 80;

    private static final long LONGEST_BATCH_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(800);

    private final Consumer<FileEvents> changed;
    private volatile Watched watched = new Watched(Set.of(), Map.of());
    private volatile boolean closed;
    private @Nullable WatchService service;

    /**
     * How a call of {@link #watch} went.
     *
     * @param anyNew whether a folder is new, so that a change in it may have come too early to be seen
     * @param refusal the first folder that the system would not watch, as when it has no watches left
     */
    public record Registration(boolean anyNew, Optional<ClientException> refusal) {}

    /** Through links, one folder may have several names. It has one key. */
    private record Watched(Set<Path> folders, Map<WatchKey, Set<Path>> names) {}

    /** The listener is called on a thread of the watcher's. */
    public FolderWatcher(Consumer<FileEvents> changed) {
        this.changed = changed;
    }

    /** Watches these folders and no others. Each is registered anew, as its name may now be that of another folder. */
    public synchronized Registration watch(Set<Path> folders) {
        Map<WatchKey, Set<Path>> before = watched.names();
        Map<WatchKey, Set<Path>> names = new HashMap<>();
        Optional<ClientException> refusal = Optional.empty();
        boolean anyNew = false;
        for (Path folder : folders) {
            if (closed) {
                return new Registration(false, Optional.empty());
            }
            try {
                WatchKey key = folder.register(serviceFor(folder), ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
                names.computeIfAbsent(key, any -> new HashSet<>()).add(folder);
                anyNew |= !before.getOrDefault(key, Set.of()).contains(folder);
            } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException nothingToSee) {
                // A scan finds nothing there either.
            } catch (IOException e) {
                refusal = refusal.or(() -> Optional.of(FileFaults.of("watch", folder.toString(), e)));
            }
        }
        watched = new Watched(folders, names);
        before.keySet().stream().filter(key -> !names.containsKey(key)).forEach(WatchKey::cancel);
        return new Registration(anyNew, refusal);
    }

    @Override
    public void close() {
        // Before the lock is taken, so that a long registration ends.
        closed = true;
        synchronized (this) {
            try {
                if (service != null) {
                    service.close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private WatchService serviceFor(Path folder) throws IOException {
        if (service == null) {
            WatchService started = folder.getFileSystem().newWatchService();
            DaemonThreads.start("sextant-watch", () -> listen(started));
            service = started;
        }
        return service;
    }

    private void listen(WatchService events) {
        try {
            while (true) {
                ChangeBatch batch = new ChangeBatch();
                WatchKey key = events.take();
                long start = System.nanoTime();
                while (key != null) {
                    batch.take(key);
                    key = System.nanoTime() - start < LONGEST_BATCH_NANOSECONDS
                            ? events.poll(QUIET_MILLISECONDS, TimeUnit.MILLISECONDS)
                            : null;
                }
                changed.accept(batch.outcome());
            }
        } catch (ClosedWatchServiceException | InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class ChangeBatch {
        private final Set<Path> paths = new HashSet<>();
        private final Set<Path> madeOrDeleted = new HashSet<>();
        private boolean overflowed;

        void take(WatchKey key) {
            for (WatchEvent<?> event : key.pollEvents()) {
                if (event.context() instanceof Path name) {
                    for (Path folder : watched.names().getOrDefault(key, Set.of())) {
                        paths.add(folder.resolve(name));
                        if (!event.kind().equals(ENTRY_MODIFY)) {
                            madeOrDeleted.add(folder.resolve(name));
                        }
                    }
                } else {
                    overflowed = true;
                }
            }
            // The folder itself is gone, and its parent may not be watched.
            if (!key.reset()) {
                madeOrDeleted.addAll(watched.names().getOrDefault(key, Set.of()));
            }
        }

        FileEvents outcome() {
            madeOrDeleted.removeIf(path -> !watched.folders().contains(path) && !Files.isDirectory(path));
            return new FileEvents(paths, madeOrDeleted, overflowed);
        }
    }
}
