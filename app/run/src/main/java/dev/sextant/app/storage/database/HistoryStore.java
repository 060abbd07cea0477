package dev.sextant.app.storage.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.client.json.JsonException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runs of each workspace. The oldest make room for new ones, unless they are pinned. */
public final class HistoryStore {
    public static final int MAX_RESPONSE_BYTES = 1_000_000;

    private static final int MAX_RUNS = 1_000;
    private static final long MAX_BYTES = 50_000_000;

    private final Database database;
    private final int maxRuns;
    private final long maxBytes;

    public HistoryStore(Database database) {
        this(database, MAX_RUNS, MAX_BYTES);
    }

    HistoryStore(Database database, int maxRuns, long maxBytes) {
        this.database = database;
        this.maxRuns = maxRuns;
        this.maxBytes = maxBytes;
    }

    /** Adds a run, and returns its id. */
    public long add(String workspaceKey, HistoryEntry run, HistoryEntry.Exchange exchange) {
        String request = exchange.sent().toJson();
        return database.transact(sql -> {
            sql.run(
                    "INSERT INTO history VALUES (NULL, ?, 0, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    workspaceKey,
                    run.sent().toEpochMilli(),
                    run.name(),
                    run.environment(),
                    run.outcome().name(),
                    run.status(),
                    run.elapsed().toMillis(),
                    bytesOf(exchange),
                    request,
                    exchange.response().orElse(null));
            long id = sql.list("SELECT last_insert_rowid()", row -> row.getLong(1))
                    .get(0);
            sql.run("""
                    DELETE FROM history WHERE id IN (
                      SELECT id FROM (
                        SELECT id, count(*) OVER newer AS runs, sum(bytes) OVER newer AS total
                        FROM history WHERE place = ? AND pinned = 0 WINDOW newer AS (ORDER BY id DESC))
                      WHERE runs > 1 AND (runs > ? OR total > ?))""", workspaceKey, maxRuns, maxBytes);
            return id;
        });
    }

    /** Gives a run the response that its further pages have made. One too large to keep leaves the first page in place. */
    public void replaceResponse(long id, HistoryEntry run, HistoryEntry.Exchange exchange) {
        exchange.response()
                .ifPresent(response -> database.transact(sql -> sql.run(
                        "UPDATE history SET outcome = ?, milliseconds = ?, bytes = ?, response = ? WHERE id = ?",
                        run.outcome().name(),
                        run.elapsed().toMillis(),
                        bytesOf(exchange),
                        response,
                        id)));
    }

    /** The runs that hold each of some words anywhere in request or response: the pinned first, then the newest. */
    public List<HistoryEntry> find(String workspaceKey, String words) {
        List<Object> parameters = new ArrayList<>(List.of(workspaceKey));
        StringBuilder query = new StringBuilder(
                "SELECT id, pinned, sent, name, environment, outcome, status, milliseconds FROM history WHERE place = ?1");
        Pattern.compile("\\s+")
                .splitAsStream(words)
                .filter(word -> !word.isEmpty())
                .limit(20)
                .forEach(word -> {
                    parameters.add("%" + word.replaceAll("[%_^]", "^$0") + "%");
                    query.append(Stream.of("name", "environment", "request", "response")
                            .map(column -> column + " LIKE ?" + parameters.size() + " ESCAPE '^'")
                            .collect(Collectors.joining(" OR ", " AND (", ")")));
                });
        return database.read(
                List.of(),
                sql -> sql.list(query + " ORDER BY pinned DESC, id DESC", HistoryStore::run, parameters.toArray()));
    }

    /** Nothing if the run has been deleted meanwhile. */
    public Optional<HistoryEntry.Exchange> exchange(long id) {
        return database.read(
                Optional.empty(),
                sql -> sql
                        .list(
                                "SELECT request, response FROM history WHERE id = ?",
                                row -> new HistoryEntry.Exchange(
                                        HistoryEntry.Sent.fromJson(row.getString(1)),
                                        Optional.ofNullable(row.getString(2))),
                                id)
                        .stream()
                        .findFirst());
    }

    /** Takes a secret out of the runs from before it was known to be one, such as the response that brought it. */
    public void withhold(String secret, Redactor redactor) {
        record HistoryRow(long id, String request, Optional<String> response) {}
        database.read(0, sql -> {
            List<HistoryRow> rows = sql.list(
                    "SELECT id, request, response FROM history WHERE instr(request, ?1) OR instr(response, ?1)",
                    row -> new HistoryRow(row.getLong(1), row.getString(2), Optional.ofNullable(row.getString(3))),
                    secret);
            for (HistoryRow row : rows) {
                sql.run(
                        "UPDATE history SET request = ?, response = ? WHERE id = ?",
                        redacted(row.request(), redactor),
                        row.response().map(redactor::redact).orElse(null),
                        row.id());
            }
            return rows.size();
        });
    }

    public void pin(long id, boolean pinned) {
        database.transact(sql -> sql.run("UPDATE history SET pinned = ? WHERE id = ?", pinned, id));
    }

    public void delete(long id) {
        database.transact(sql -> sql.run("DELETE FROM history WHERE id = ?", id));
    }

    /** Deletes the runs of a workspace that are not pinned. */
    public void clear(String workspaceKey) {
        database.transact(sql -> sql.run("DELETE FROM history WHERE place = ? AND pinned = 0", workspaceKey));
    }

    /** Carries the runs of one workspace over to another. */
    public void move(String from, String to) {
        database.read(0, sql -> sql.run("UPDATE history SET place = ? WHERE place = ?", to, from));
    }

    private static HistoryEntry run(ResultSet row) throws SQLException {
        return new HistoryEntry(
                row.getLong("id"),
                row.getBoolean("pinned"),
                Instant.ofEpochMilli(row.getLong("sent")),
                row.getString("name"),
                row.getString("environment"),
                outcome(row.getString("outcome")),
                row.getInt("status"),
                Duration.ofMillis(row.getLong("milliseconds")));
    }

    /** One damaged row must not keep the others from being listed. */
    private static HistoryEntry.RunStatus outcome(String stored) {
        return Stream.of(HistoryEntry.RunStatus.values())
                .filter(outcome -> outcome.name().equals(stored))
                .findFirst()
                .orElse(HistoryEntry.RunStatus.FAILED);
    }

    private static String redacted(String request, Redactor redactor) {
        try {
            return HistoryEntry.Sent.fromJson(request).redacted(redactor).toJson();
        } catch (JsonException damaged) {
            return redactor.redactAnywhere(request);
        }
    }

    private static long bytesOf(HistoryEntry.Exchange exchange) {
        return (long) exchange.sent().toJson().getBytes(UTF_8).length
                + exchange.response().map(text -> text.getBytes(UTF_8).length).orElse(0);
    }
}
