package dev.sextant.app.desktop.project.search;

import dev.sextant.core.schema.SchemaElement;
import org.jspecify.annotations.Nullable;

/**
 * Something that the search can find.
 *
 * @param name what is searched, and shown first
 * @param detail shown at the far end: keys, a type or a folder
 * @param element the schema's element, if the hit is one
 */
record SearchResult(
        Category kind,
        String name,
        String detail,
        Runnable open,
        @Nullable SchemaElement element) {
    /** In the order in which equally good hits are listed. */
    enum Category {
        COMMAND,
        FILE,
        SCHEMA
    }
}
