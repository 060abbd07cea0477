package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value of an enum type.
 *
 * @param description the description, or null
 * @param name the name
 * @param directives the applied directives
 * @param origin where it came from
 */
public record EnumValueDefinition(
        @Nullable StringValue description, Name name, List<Directive> directives, Origin origin)
        implements MemberDefinition {
    /** Copies the list. */
    public EnumValueDefinition {
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
