package dev.sextant.app.storage.database;

import dev.sextant.client.json.JsonException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The stored states of one window, one for each workspace that it has opened. A window writes only its own, so two that
 * run together never overwrite each other; the states of closed windows pass to the next window that opens their
 * workspace.
 */
public final class WindowStateStore {
    /** The start of a process is worked out from the clock, which may have been corrected since. */
    private static final long START_TOLERANCE_MILLISECONDS = 5_000;

    private final Database database;
    private final String window = UUID.randomUUID().toString();

    private final TextChunks chunks = new TextChunks();
    private volatile Consumer<Path> setAside = file -> {};

    private record WindowRow(String window, Optional<String> owner, String windowState) {}

    public WindowStateStore(Database database) {
        this.database = database;
    }

    /** Sets the listener that is told, on any thread, where an unreadable state was saved. */
    public void whenSetAside(Consumer<Path> listener) {
        setAside = listener;
    }

    /** The folder in which a window last worked; empty if that was outside any workspace, or never. */
    public String lastWorkspaceKey() {
        return database.read(
                "",
                sql -> sql.list("SELECT place FROM desks ORDER BY saved DESC LIMIT 1", row -> row.getString(1)).stream()
                        .findFirst()
                        .orElse(""));
    }

    /** The folders in which windows have worked, the latest first. */
    public List<String> recentFolders() {
        return database.read(
                List.of(),
                sql -> sql.list(
                        "SELECT place FROM desks WHERE place <> '' GROUP BY place ORDER BY max(saved) DESC",
                        row -> row.getString(1)));
    }

    /** Takes over and merges the states that closed windows left in a workspace. */
    public Optional<WindowState> claim(String workspaceKey) {
        return database.read(Optional.empty(), sql -> {
            List<WindowRow> left = new ArrayList<>(sql.list(
                    "SELECT window, owner, desk FROM desks WHERE place = ? ORDER BY saved DESC",
                    row -> new WindowRow(row.getString(1), Optional.ofNullable(row.getString(2)), row.getString(3)),
                    workspaceKey));
            left.removeIf(row -> !row.window().equals(window)
                    && row.owner().filter(WindowStateStore::isRunning).isPresent());
            List<WindowState> readable = new ArrayList<>();
            for (WindowRow row : left) {
                read(sql, workspaceKey, row).ifPresent(readable::add);
                delete(sql, row.window(), workspaceKey);
            }
            Optional<WindowState> joined = readable.stream().reduce(WindowState::joinedBy);
            if (joined.isPresent()) {
                write(sql, workspaceKey, joined.get(), thisProcess());
            }
            return joined;
        });
    }

    public void save(String workspaceKey, WindowState windowState) {
        database.transact(sql -> write(sql, workspaceKey, windowState, thisProcess()));
    }

    /** Saves a state for whichever window comes next. */
    public void leave(String workspaceKey, WindowState windowState) {
        database.transact(sql -> write(sql, workspaceKey, windowState, null));
    }

    /** Drops this window's state for a workspace. */
    public void discard(String workspaceKey) {
        database.read(0, sql -> delete(sql, window, workspaceKey));
    }

    private Optional<WindowState> read(Sql sql, String workspaceKey, WindowRow row) throws SQLException, IOException {
        Map<String, String> parts = TextChunks.read(sql, row.window(), workspaceKey);
        try {
            return Optional.of(WindowState.fromJson(row.windowState(), stored -> TextChunks.join(stored, parts)));
        } catch (JsonException | IllegalArgumentException damaged) {
            StringBuilder text = new StringBuilder(row.windowState());
            parts.forEach(
                    (hash, part) -> text.append('\n').append(hash).append(' ').append(part));
            setAside.accept(database.keepDamaged(text.toString()));
            return Optional.empty();
        }
    }

    private static int delete(Sql sql, String window, String workspaceKey) throws SQLException {
        sql.run("DELETE FROM chunks WHERE window = ? AND place = ?", window, workspaceKey);
        return sql.run("DELETE FROM desks WHERE window = ? AND place = ?", window, workspaceKey);
    }

    private int write(Sql sql, String workspaceKey, WindowState windowState, @Nullable String owner)
            throws SQLException {
        return sql.run(
                "INSERT OR REPLACE INTO desks VALUES (?, ?, ?, (SELECT coalesce(max(saved), 0) + 1 FROM desks), ?)",
                window,
                workspaceKey,
                owner,
                chunks.save(sql, window, workspaceKey, windowState));
    }

    private static String thisProcess() {
        return ProcessHandle.current().pid() + " " + startOf(ProcessHandle.current());
    }

    /** The number of a process that has ended may be given to another, but not its start. */
    private static boolean isRunning(String owner) {
        if (!owner.matches("\\d{1,18} \\d{1,18}")) {
            return false;
        }
        int space = owner.indexOf(' ');
        long start = Long.parseLong(owner.substring(space + 1));
        return ProcessHandle.of(Long.parseLong(owner.substring(0, space)))
                .filter(process -> Math.abs(startOf(process) - start) < START_TOLERANCE_MILLISECONDS)
                // One that was killed lingers, without a command, until its parent has heard of it.
                .filter(process -> process.info().command().isPresent())
                .isPresent();
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }
}
