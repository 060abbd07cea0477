package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of an object or interface type.
 *
 * @param description the description, or null
 * @param name the name
 * @param arguments the arguments that it takes
 * @param type its type
 * @param directives the applied directives
 * @param origin where it came from
 */
public record FieldDefinition(
        @Nullable StringValue description,
        Name name,
        List<InputValueDefinition> arguments,
        TypeRef type,
        List<Directive> directives,
        Origin origin)
        implements MemberDefinition {
    /** Copies the lists. */
    public FieldDefinition {
        arguments = List.copyOf(arguments);
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
