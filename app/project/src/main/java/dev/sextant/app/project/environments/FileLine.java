package dev.sextant.app.project.environments;

import java.nio.file.Path;
import java.util.Optional;

/** The cause of a failure that a line of a settings file or a script is to blame for, so that a front end can link to it. */
public final class FileLine extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;

    public FileLine(Path file, int line) {
        super(null, null, false, false);
        this.file = file.toString();
        this.line = line;
    }

    public static Optional<FileLine> behind(Throwable failure) {
        return Optional.ofNullable(failure.getCause())
                .flatMap(cause -> cause instanceof FileLine place ? Optional.of(place) : behind(cause));
    }

    public Path file() {
        return Path.of(file);
    }

    public int line() {
        return line;
    }
}
