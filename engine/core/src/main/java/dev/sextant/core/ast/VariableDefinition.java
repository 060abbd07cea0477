package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable of an operation, such as {@code $first: Int = 10}.
 *
 * @param description the description, or null
 * @param variable the variable
 * @param type its type
 * @param defaultValue its default, or null
 * @param directives the applied directives
 * @param origin where it came from
 */
public record VariableDefinition(
        @Nullable StringValue description,
        Variable variable,
        TypeRef type,
        @Nullable Value defaultValue,
        List<Directive> directives,
        Origin origin)
        implements Directed {
    /** Copies the list. */
    public VariableDefinition {
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
