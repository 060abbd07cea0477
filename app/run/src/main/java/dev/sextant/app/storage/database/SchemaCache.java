package dev.sextant.app.storage.database;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The last schema of each endpoint. An endpoint is known by a hash of its URL, which may hold a credential. */
public final class SchemaCache {
    private static final int MAX_SCHEMAS = 50;

    private final Database database;

    /** A schema, and when it was fetched. */
    public record Cached(Schema schema, List<GraphQLError> warnings, Instant fetched) {}

    public SchemaCache(Database database) {
        this.database = database;
    }

    public void put(String url, Schema schema, Instant fetched) {
        String sdl = Schemas.toSdl(schema);
        database.transact(sql -> {
            sql.run("INSERT OR REPLACE INTO schemas VALUES (?, ?, ?)", Sha256.of(url), fetched.toEpochMilli(), sdl);
            return sql.run(
                    "DELETE FROM schemas WHERE endpoint NOT IN (SELECT endpoint FROM schemas ORDER BY fetched DESC LIMIT ?)",
                    MAX_SCHEMAS);
        });
    }

    public Optional<Cached> get(String url) {
        record CachedRow(long fetched, String sdl) {}
        List<CachedRow> rows = database.read(
                List.of(),
                sql -> sql.list(
                        "SELECT fetched, sdl FROM schemas WHERE endpoint = ?",
                        row -> new CachedRow(row.getLong(1), row.getString(2)),
                        Sha256.of(url)));
        return rows.stream().findFirst().flatMap(row -> {
            Result<Schema> read = Schemas.fromSdl(row.sdl());
            return read.isSuccess()
                    ? Optional.of(new Cached(read.orThrow(), read.errors(), Instant.ofEpochMilli(row.fetched())))
                    : Optional.empty();
        });
    }
}
