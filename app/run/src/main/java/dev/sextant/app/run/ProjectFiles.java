package dev.sextant.app.run;

import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.language.Parsed;
import java.nio.file.Path;
import java.util.Optional;

/** The project's files as a front end sees them. */
@FunctionalInterface
public interface ProjectFiles {
    ProjectFiles NONE = (file, parsed) -> SharedFragments.NONE;

    /** The fragments of other files that a document sees. It is asked only for one that spreads any. */
    SharedFragments fragmentsFor(Optional<Path> file, Parsed parsed);

    /** The text of a file that is being edited, which counts in place of that on disk. */
    default Optional<String> unsavedText(Path file) {
        return Optional.empty();
    }
}
