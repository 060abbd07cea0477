package dev.sextant.app.project.files;

import dev.sextant.core.language.Parsed;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file of operations and fragments, as it is on disk. Files are compared by identity, since an index keeps the
 * instance of each that has not changed.
 */
public final class OperationFile {
    private final Path path;
    private final Parsed parsed;
    private final Optional<String> error;

    OperationFile(Path path, Parsed parsed, Optional<String> error) {
        this.path = path;
        this.parsed = parsed;
        this.error = error;
    }

    public Path path() {
        return path;
    }

    /** The path relative to the workspace. */
    public String name() {
        return parsed.source().name();
    }

    public Parsed parsed() {
        return parsed;
    }

    /** Why it could not be read; it then has no text. */
    public Optional<String> error() {
        return error;
    }
}
