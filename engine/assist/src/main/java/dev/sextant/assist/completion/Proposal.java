package dev.sextant.assist.completion;

import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be written at the caret.
 *
 * @param label what to show
 * @param matched the parts of the label that the typed text spells
 * @param kind what it is
 * @param detail its type, or else a word for its kind
 * @param description in Markdown; may be empty
 * @param deprecation why it is deprecated, or null if it is not
 * @param edit writes it
 * @param stops the ranges of the edited text to go to in turn, such as the values of required arguments; at least one
 * @param continues whether there is more to complete at the first stop
 */
public record Proposal(
        String label,
        List<Span> matched,
        Kind kind,
        String detail,
        String description,
        @Nullable String deprecation,
        TextEdit edit,
        List<Span> stops,
        boolean continues) {
    /** What a proposal is. More kinds may be added. */
    public enum Kind {
        /** A field to select. */
        FIELD,
        /** An argument, an input field, or a key of the variables. */
        INPUT,
        /** An enum value or another literal. */
        VALUE,
        /** A variable. */
        VARIABLE,
        /** A type. */
        TYPE,
        /** A named or an inline fragment. */
        FRAGMENT,
        /** A directive. */
        DIRECTIVE,
        /** A keyword. */
        KEYWORD
    }

    /** Copies the lists. */
    public Proposal {
        matched = List.copyOf(matched);
        stops = List.copyOf(stops);
    }
}
