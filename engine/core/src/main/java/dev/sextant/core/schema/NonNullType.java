package dev.sextant.core.schema;

import org.jspecify.annotations.Nullable;

/**
 * A type without null.
 *
 * @param inner the named or list type that it narrows
 */
public record NonNullType(Type inner) implements Type {
    @Override
    public NamedType named() {
        return inner.named();
    }

    @Override
    public Type nullable() {
        return inner;
    }

    @Override
    public String toString() {
        return inner + "!";
    }

    // Written out, since the one that records get is too heavy on the stack for the deepest lists.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NonNullType that && inner.equals(that.inner);
    }

    @Override
    public int hashCode() {
        return 31 * inner.hashCode() + 2;
    }
}
