package dev.sextant.core.ast;

/**
 * An argument given to a field or a directive.
 *
 * @param name the name
 * @param value the value
 * @param origin where it came from
 */
public record Argument(Name name, Value value, Origin origin) implements Node {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
