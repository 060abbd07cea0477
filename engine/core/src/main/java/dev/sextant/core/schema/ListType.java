package dev.sextant.core.schema;

import org.jspecify.annotations.Nullable;

/**
 * A list.
 *
 * @param item the type of its items
 */
public record ListType(Type item) implements Type {
    @Override
    public NamedType named() {
        return item.named();
    }

    @Override
    public String toString() {
        return "[" + item + "]";
    }

    // Written out, since the one that records get is too heavy on the stack for the deepest lists.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListType that && item.equals(that.item);
    }

    @Override
    public int hashCode() {
        return 31 * item.hashCode() + 1;
    }
}
