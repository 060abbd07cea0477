package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named fragment.
 *
 * @param description the description, or null
 * @param name the name
 * @param typeCondition the type after {@code on}
 * @param directives the applied directives
 * @param selectionSet what it selects
 * @param origin where it came from
 */
public record FragmentDefinition(
        @Nullable StringValue description,
        Name name,
        TypeRef.Named typeCondition,
        List<Directive> directives,
        SelectionSet selectionSet,
        Origin origin)
        implements ExecutableDefinition {
    /** Copies the list. */
    public FragmentDefinition {
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
