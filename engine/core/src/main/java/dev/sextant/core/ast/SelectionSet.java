package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Selections between braces.
 *
 * @param selections the selections, in order
 * @param origin where it came from
 */
public record SelectionSet(List<Selection> selections, Origin origin) implements Node {
    /** Copies the list. */
    public SelectionSet {
        selections = List.copyOf(selections);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Equality.of(this, other);
    }

    @Override
    public int hashCode() {
        return selections.size();
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
