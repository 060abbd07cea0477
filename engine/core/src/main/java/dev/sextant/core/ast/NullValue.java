package dev.sextant.core.ast;

/**
 * The literal {@code null}.
 *
 * @param origin where it came from
 */
public record NullValue(Origin origin) implements Value {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
