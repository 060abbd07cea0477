package dev.sextant.core.ast;

/**
 * A bare name as a value.
 *
 * @param name the name
 * @param origin where it came from
 */
public record EnumValue(String name, Origin origin) implements Value {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
