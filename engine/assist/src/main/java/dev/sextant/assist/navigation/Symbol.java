package dev.sextant.assist.navigation;

import dev.sextant.assist.docs.Signature;
import dev.sextant.assist.text.Span;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.SchemaElement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A name in a document, and what it stands for.
 *
 * @param kind what it stands for
 * @param name the name, without a sign before it
 * @param span the place of the name
 * @param signature its declaration on one line, such as {@code Port.ships: [Ship!]!}
 * @param description in Markdown; may be empty
 * @param element what it names in the schema, or null if it is the document's own
 * @param definition the place of the name in its definition, or null if that is not in the document
 */
public record Symbol(
        Kind kind,
        String name,
        Span span,
        Signature signature,
        String description,
        @Nullable SchemaElement element,
        @Nullable Span definition) {
    /** What a symbol stands for. */
    public enum Kind {
        /** A type, field, argument, input field, enum value or directive. */
        SCHEMA_ELEMENT,
        /** A variable. */
        VARIABLE,
        /** A named fragment. */
        FRAGMENT,
        /** An operation. */
        OPERATION
    }

    /** Why it is deprecated, if it is. */
    public Optional<String> deprecation() {
        return element instanceof Member member ? Optional.ofNullable(member.deprecationReason()) : Optional.empty();
    }
}
