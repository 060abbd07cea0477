package dev.sextant.app.desktop.schema.changes;

import dev.sextant.assist.diff.Change;
import dev.sextant.assist.diff.Impact;

/** A row of the Changes pane. */
sealed interface ChangeRow {
    /** A change. */
    record Changed(Change change) implements ChangeRow {}

    /** A file under the change that touches it, and a link to the location. */
    record Touched(Impact impact, Runnable reveal) implements ChangeRow {}
}
