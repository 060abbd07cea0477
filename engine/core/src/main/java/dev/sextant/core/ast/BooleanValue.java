package dev.sextant.core.ast;

/**
 * {@code true} or {@code false}.
 *
 * @param value which of the two
 * @param origin where it came from
 */
public record BooleanValue(boolean value, Origin origin) implements Value {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
