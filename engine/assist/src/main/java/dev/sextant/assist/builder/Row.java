package dev.sextant.assist.builder;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One line of the builder.
 *
 * @param path names the row
 * @param kind what it stands for
 * @param prefix what is written before the name: a keyword, an alias with its colon, or dots; may be empty
 * @param name the name of the operation, field, argument, type or fragment; may be empty
 * @param ticked whether the text has it
 * @param expandable whether there are rows under it
 * @param about what the schema says of it
 * @param value the editor of a ticked argument's value; null where there is nothing to edit in the row itself
 * @param actions what can be done to it now
 */
public record Row(
        RowPath path,
        Kind kind,
        String prefix,
        String name,
        boolean ticked,
        boolean expandable,
        About about,
        @Nullable ValueEditor value,
        Set<Action> actions) {
    /** Copies the set. */
    public Row {
        actions = Set.copyOf(actions);
    }

    /** What a row stands for. More kinds may be added. */
    public enum Kind {
        /** An operation, or the fragment at the caret. It cannot be ticked. */
        ROOT,
        /** A field. */
        FIELD,
        /** An argument, or a field of an input object. */
        INPUT,
        /** A field of a {@code @oneOf} input object; ticking it unticks the others. */
        ALTERNATIVE,
        /** An item of a list. The last one is never ticked; ticking it adds an item. */
        ITEM,
        /** The {@code @include} or {@code @skip} of the row above. */
        CONDITION,
        /** An inline fragment. */
        INLINE_FRAGMENT,
        /** The spread of a named fragment. */
        SPREAD
    }

    /**
     * The schema element behind a row.
     *
     * @param coordinate such as {@code Port.ships(first:)}
     * @param type its type as SDL writes it; empty if the element is itself a type
     * @param required whether it is an input that must be given
     * @param description the description, or null
     * @param deprecation the reason why it is deprecated, or null if it is not
     */
    public record About(
            String coordinate,
            String type,
            boolean required,
            @Nullable String description,
            @Nullable String deprecation) {}
}
