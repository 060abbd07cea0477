package dev.sextant.core.ast;

/**
 * A field of an input object value.
 *
 * @param name the name
 * @param value the value
 * @param origin where it came from
 */
public record ObjectField(Name name, Value value, Origin origin) implements Node {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
