package dev.sextant.core.schema;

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
}
