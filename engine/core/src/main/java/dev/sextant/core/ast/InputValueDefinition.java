package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An argument of a field or directive, or a field of an input object type.
 *
 * @param description the description, or null
 * @param name the name
 * @param type its type
 * @param defaultValue its default, or null
 * @param directives the applied directives
 * @param origin where it came from
 */
public record InputValueDefinition(
        @Nullable StringValue description,
        Name name,
        TypeRef type,
        @Nullable Value defaultValue,
        List<Directive> directives,
        Origin origin)
        implements MemberDefinition {
    /** Copies the list. */
    public InputValueDefinition {
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
