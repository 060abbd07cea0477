package dev.sextant.app.desktop.project.files;

import dev.sextant.assist.text.Span;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A row of the Files pane.
 *
 * @param name the way from the root for what a search has found, and otherwise its last part
 * @param match where a search has found its words in the file's text
 */
record FileRow(Path path, String name, boolean folder, Optional<Match> match) {
    record Match(Span span, String line) {}
}
