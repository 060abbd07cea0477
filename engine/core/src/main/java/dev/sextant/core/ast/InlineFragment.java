package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fragment in place, such as <code>... on Ferry { decks }</code>.
 *
 * @param typeCondition the type after {@code on}, or null
 * @param directives the applied directives
 * @param selectionSet what it selects
 * @param origin where it came from
 */
public record InlineFragment(
        TypeRef.@Nullable Named typeCondition, List<Directive> directives, SelectionSet selectionSet, Origin origin)
        implements Selection {
    /** Copies the list. */
    public InlineFragment {
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
