package dev.sextant.app.desktop.schema.docs;

import dev.sextant.app.desktop.platform.markdown.Markdown;
import dev.sextant.assist.docs.Signature;
import dev.sextant.core.schema.SchemaElement;
import org.jspecify.annotations.Nullable;

/** What the Docs pane lists. A page is one list, so that only what is in view is drawn. */
sealed interface DocsItem {
    /** The top of a page; it has no signature on the page of the schema itself. */
    record Heading(@Nullable Signature signature, Markdown deprecation, Markdown description) implements DocsItem {}

    /** The title of a section. */
    record Title(String text, int count) implements DocsItem {}

    /** An element that has a page of its own. */
    record ElementEntry(SchemaElement element, Signature signature, Markdown deprecation, Markdown summary)
            implements DocsItem {}
}
