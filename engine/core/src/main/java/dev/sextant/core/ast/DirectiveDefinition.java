package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a directive.
 *
 * @param description the description, or null
 * @param name the name, without the at sign
 * @param arguments the arguments that it takes
 * @param repeatable whether it may be applied more than once in one place
 * @param locations where it may be applied; see {@link DirectiveLocation}
 * @param origin where it came from
 */
public record DirectiveDefinition(
        @Nullable StringValue description,
        Name name,
        List<InputValueDefinition> arguments,
        boolean repeatable,
        List<Name> locations,
        Origin origin)
        implements Definition {
    /** Copies the lists. */
    public DirectiveDefinition {
        arguments = List.copyOf(arguments);
        locations = List.copyOf(locations);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
