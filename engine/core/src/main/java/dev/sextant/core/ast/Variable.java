package dev.sextant.core.ast;

/**
 * A variable, such as {@code $first}.
 *
 * @param name the name, without the dollar sign
 * @param origin where it came from
 */
public record Variable(Name name, Origin origin) implements Value {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
