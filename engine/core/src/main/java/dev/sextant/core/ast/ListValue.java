package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values between square brackets.
 *
 * @param items the items, in order
 * @param origin where it came from
 */
public record ListValue(List<Value> items, Origin origin) implements Value {
    /** Copies the list. */
    public ListValue {
        items = List.copyOf(items);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Equality.of(this, other);
    }

    @Override
    public int hashCode() {
        return items.size();
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
