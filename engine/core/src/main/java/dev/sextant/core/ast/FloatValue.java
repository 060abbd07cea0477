package dev.sextant.core.ast;

/**
 * A number with a fraction or an exponent.
 *
 * @param text the number, as written
 * @param origin where it came from
 */
public record FloatValue(String text, Origin origin) implements Value {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
