package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A selected field.
 *
 * @param alias the alias, or null
 * @param name the field's name in the schema
 * @param arguments the arguments, in order
 * @param directives the applied directives
 * @param selectionSet what it selects, or null for a leaf
 * @param origin where it came from
 */
public record Field(
        @Nullable Name alias,
        Name name,
        List<Argument> arguments,
        List<Directive> directives,
        @Nullable SelectionSet selectionSet,
        Origin origin)
        implements Selection {
    /** Copies the lists. */
    public Field {
        arguments = List.copyOf(arguments);
        directives = List.copyOf(directives);
    }

    /** The key of this field in the response: its alias, or else its name. */
    public String responseName() {
        return alias != null ? alias.value() : name.value();
    }

    /** The first argument of a name, or null. */
    public @Nullable Argument argument(String name) {
        return Names.first(arguments, Argument::name, name);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
