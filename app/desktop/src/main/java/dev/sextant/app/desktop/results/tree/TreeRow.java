package dev.sextant.app.desktop.results.tree;

import dev.sextant.client.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * A row of the tree: a value, or a range of the children of one.
 *
 * @param value null for a range
 */
record TreeRow(String label, @Nullable JsonValue value) {
    /** What a screen reader says. */
    @Override
    public String toString() {
        return value == null ? label : label + " " + value.text(100);
    }
}
