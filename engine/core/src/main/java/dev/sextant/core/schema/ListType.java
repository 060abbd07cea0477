package dev.sextant.core.schema;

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
}
