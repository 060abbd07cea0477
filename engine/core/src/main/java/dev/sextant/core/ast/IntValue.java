package dev.sextant.core.ast;

/**
 * An integer of any size.
 *
 * @param text the digits, as written
 * @param origin where it came from
 */
public record IntValue(String text, Origin origin) implements Value {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
