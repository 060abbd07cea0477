package dev.sextant.app.storage.database;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Stores the long texts of one row of {@code desks} in chunks, so that a save writes only what has changed. Where a chunk
 * ends depends on the text there and not on its offset, so an edit leaves the chunks after it as they are.
 */
final class TextChunks {
    private static final int SHORTEST = 8_192;
    private static final int LONGEST = 65_536;

    /** Past the shortest length, a chunk ends at one character in 2 to this power. */
    private static final int BOUNDARY_BITS = 13;

    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** The long texts of the last save. Most are the same in the next, and need not be hashed again. */
    private Map<String, List<Chunk>> lastSaved = Map.of();

    private record Chunk(String hash, int start, int end) {}

    /**
     * Writes the chunks that a window state needs, drops the others of its row, and returns the JSON that refers to
     * them.
     */
    String save(Sql sql, String window, String workspaceKey, WindowState windowState) throws SQLException {
        Map<String, List<Chunk>> texts = new HashMap<>();
        String json = windowState.toJson(text -> text.length() <= SHORTEST
                ? text
                : texts.computeIfAbsent(text, this::chunksOf).stream()
                        .map(Chunk::hash)
                        .toList());
        lastSaved = texts;

        Set<String> stored = new HashSet<>(sql.list(
                "SELECT hash FROM chunks WHERE window = ? AND place = ?",
                row -> row.getString(1),
                window,
                workspaceKey));
        Set<String> unused = new HashSet<>(stored);
        for (Map.Entry<String, List<Chunk>> text : texts.entrySet()) {
            for (Chunk chunk : text.getValue()) {
                unused.remove(chunk.hash());
                if (stored.add(chunk.hash())) {
                    String part = Json.write(text.getKey().substring(chunk.start(), chunk.end()));
                    sql.run("INSERT INTO chunks VALUES (?, ?, ?, ?)", window, workspaceKey, chunk.hash(), part);
                }
            }
        }
        for (String hash : unused) {
            sql.run("DELETE FROM chunks WHERE window = ? AND place = ? AND hash = ?", window, workspaceKey, hash);
        }
        return json;
    }

    /** The chunks of a row by their hashes, each a JSON string. */
    static Map<String, String> read(Sql sql, String window, String workspaceKey) throws SQLException {
        Map<String, String> chunks = new LinkedHashMap<>();
        sql.list(
                        "SELECT hash, text FROM chunks WHERE window = ? AND place = ? ORDER BY rowid",
                        row -> Map.entry(String.valueOf(row.getString(1)), String.valueOf(row.getString(2))),
                        window,
                        workspaceKey)
                .forEach(chunk -> chunks.put(chunk.getKey(), chunk.getValue()));
        return chunks;
    }

    /** A text that is stored as itself, or as the hashes of its chunks. */
    static String join(ValueTree stored, Map<String, String> chunks) {
        if (!stored.isList()) {
            return stored.text();
        }
        StringBuilder text = new StringBuilder();
        for (String hash : stored.texts()) {
            String part = chunks.get(hash);
            if (part == null || !Sha256.of(part).equals(hash)) {
                throw new IllegalArgumentException("The chunk " + hash + " is missing or damaged.");
            }
            text.append(Json.parse(part));
        }
        return text.toString();
    }

    private List<Chunk> chunksOf(String text) {
        List<Chunk> known = lastSaved.get(text);
        if (known != null) {
            return known;
        }
        List<Chunk> chunks = new ArrayList<>();
        long recent = 0;
        for (int start = 0, end = 1; end <= text.length(); end++) {
            char last = text.charAt(end - 1);
            // Each character is shifted out after 64 more.
            recent = (recent << 1) + last * SCATTER;
            boolean boundary =
                    end - start >= LONGEST || (end - start >= SHORTEST && recent >>> (Long.SIZE - BOUNDARY_BITS) == 0);
            if (end == text.length() || (boundary && !Character.isHighSurrogate(last))) {
                chunks.add(new Chunk(Sha256.of(Json.write(text.substring(start, end))), start, end));
                start = end;
            }
        }
        return chunks;
    }
}
