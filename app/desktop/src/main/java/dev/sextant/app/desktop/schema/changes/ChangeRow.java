package dev.sextant.app.desktop.schema.changes;

import dev.sextant.assist.diff.Change;
import dev.sextant.assist.diff.Impact;

/** A line of the list. */
sealed interface ChangeRow {
    /** A change. */
    record Changed(Change change) implements ChangeRow {}

    /** A file under the change that touches it, and the way to the place. */
    record Touched(Impact impact, Runnable reveal) implements ChangeRow {}
}
