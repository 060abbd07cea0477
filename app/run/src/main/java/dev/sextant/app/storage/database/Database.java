package dev.sextant.app.storage.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.ClientException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * The user's database. It is opened for each transaction and closed after it, which costs a millisecond; so nothing
 * is loaded before the first use, and no process holds on to a file that another has set aside.
 */
public final class Database {
    static final int VERSION = 2;

    private static final int PATIENCE_MILLISECONDS = 10_000;
    private static final List<String> FORMAT_1 = List.of(
            """
            CREATE TABLE desks (
              window TEXT NOT NULL, place TEXT NOT NULL, owner TEXT, saved INTEGER NOT NULL, desk TEXT NOT NULL,
              PRIMARY KEY (window, place))""",
            """
            CREATE TABLE history (
              id INTEGER PRIMARY KEY AUTOINCREMENT, place TEXT NOT NULL, pinned INTEGER NOT NULL, sent INTEGER NOT NULL,
              name TEXT NOT NULL, environment TEXT NOT NULL, outcome TEXT NOT NULL, status INTEGER NOT NULL,
              milliseconds INTEGER NOT NULL, bytes INTEGER NOT NULL, request TEXT NOT NULL, response TEXT)""",
            "CREATE INDEX history_of_place ON history (place, pinned, id, bytes)",
            "CREATE TABLE schemas (endpoint TEXT PRIMARY KEY, fetched INTEGER NOT NULL, sdl TEXT NOT NULL)");

    private static final List<String> FORMAT_2 = List.of("""
            CREATE TABLE chunks (
              window TEXT NOT NULL, place TEXT NOT NULL, hash TEXT NOT NULL, text TEXT NOT NULL,
              PRIMARY KEY (window, place, hash))""");

    /** For each format, the statements that make it of the one before. */
    private static final List<List<String>> MIGRATIONS = List.of(FORMAT_1, FORMAT_2);

    private final Path file;
    private volatile Consumer<Path> setAside = aside -> {};

    interface SqlWork<T> {
        T in(Sql sql) throws SQLException, IOException;
    }

    public Database(Path file) {
        this.file = file.toAbsolutePath();
    }

    /** Sets the listener that is told, on any thread, where a damaged database was put. */
    public void whenSetAside(Consumer<Path> listener) {
        setAside = listener;
    }

    /** Before anything was stored there is nothing to read, and SQLite need not be loaded to learn that. */
    <T> T read(T ifNone, SqlWork<T> work) {
        return Files.exists(file) ? transact(work) : ifNone;
    }

    /** Does all of some work, or none of it. A damaged database is set aside, and the work done in a new one. */
    <T> T transact(SqlWork<T> work) {
        try {
            Object before = identity();
            try {
                return attempt(work);
            } catch (SQLException e) {
                if (!is(e, SQLiteErrorCode.SQLITE_CORRUPT) && !is(e, SQLiteErrorCode.SQLITE_NOTADB)) {
                    throw e;
                }
                setAside(before);
                return attempt(work);
            }
        } catch (SQLException | IOException | UnsatisfiedLinkError e) {
            throw new ClientException(ClientException.Kind.FILE, "Cannot use " + file + ": " + reason(e) + ".", "", e);
        }
    }

    /** Keeps the text of a damaged row in a file beside the database, and returns its path. */
    Path keepDamaged(String text) throws IOException {
        Path aside = Files.createTempFile(file.getParent(), "damaged-tabs-", ".txt");
        makePrivate(aside);
        return Files.write(aside, text.getBytes(UTF_8));
    }

    private <T> T attempt(SqlWork<T> work) throws SQLException, IOException {
        create();
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PATIENCE_MILLISECONDS);
        try (Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri())) {
            Sql sql = new Sql(connection);
            if (version(sql) == 0) {
                sql.run("PRAGMA auto_vacuum = FULL");
            }
            // What the user deletes is overwritten. Closing without a commit takes everything back.
            sql.run("PRAGMA secure_delete = ON");
            sql.run("BEGIN IMMEDIATE");
            migrate(sql);
            T result = work.in(sql);
            sql.run("COMMIT");
            return result;
        }
    }

    private void migrate(Sql sql) throws SQLException {
        for (int from = version(sql); from < VERSION; from++) {
            for (String statement : MIGRATIONS.get(from)) {
                sql.run(statement);
            }
            sql.run("PRAGMA user_version = " + (from + 1));
        }
    }

    private int version(Sql sql) throws SQLException {
        int version = sql.list("PRAGMA user_version", row -> row.getInt(1)).get(0);
        if (version > VERSION) {
            throw new ClientException(
                    ClientException.Kind.FILE,
                    "%s was written by a newer Sextant, in format %s; this one reads format %s."
                            .formatted(file, version, VERSION),
                    "It is left as it is. Update Sextant, or set SEXTANT_HOME to another folder.");
        }
        return version;
    }

    /** Responses are nobody else's to read, and SQLite would make the file readable by all. */
    private synchronized void create() throws IOException {
        if (Files.notExists(file)) {
            Files.createDirectories(file.getParent());
            try {
                Files.createFile(file);
            } catch (FileAlreadyExistsException byAnotherProcess) {
                return;
            }
            makePrivate(file);
        }
    }

    private static void makePrivate(Path path) throws IOException {
        if (Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
        }
    }

    /** Unless another thread or process has met the same damage and replaced the file already. */
    private synchronized void setAside(Object damaged) throws IOException {
        if (Files.exists(file) && identity().equals(damaged)) {
            Path aside = file.resolveSibling(file.getFileName() + ".damaged-" + System.currentTimeMillis());
            Path journal = file.resolveSibling(file.getFileName() + "-journal");
            if (Files.exists(journal)) {
                Files.move(journal, aside.resolveSibling(aside.getFileName() + "-journal"));
            }
            Files.move(file, aside);
            setAside.accept(aside);
        }
    }

    private Object identity() throws IOException {
        if (!Files.exists(file)) {
            return file;
        }
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return Objects.requireNonNullElse(attributes.fileKey(), attributes.creationTime());
    }

    private static String reason(Throwable failure) {
        if (failure instanceof UnsatisfiedLinkError
                || String.valueOf(failure.getMessage()).equals("Error opening connection")) {
            return "SQLite cannot be loaded from " + System.getProperty("java.io.tmpdir")
                    + ", which may be full or forbid programs";
        } else if (is(failure, SQLiteErrorCode.SQLITE_FULL)) {
            return "the disk is full";
        } else if (is(failure, SQLiteErrorCode.SQLITE_READONLY) || failure instanceof AccessDeniedException) {
            return "it or its folder is read-only";
        } else if (is(failure, SQLiteErrorCode.SQLITE_BUSY)) {
            return "another program keeps it locked";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "its folder is a file";
        }
        return String.valueOf(failure instanceof FileSystemException error ? error.getReason() : failure.getMessage());
    }

    private static boolean is(Throwable failure, SQLiteErrorCode code) {
        return failure instanceof SQLException error && (error.getErrorCode() & 0xFF) == code.code;
    }
}
