package dev.sextant.core.ast;

/**
 * Stands in for a value that has not been typed yet. Only a document with syntax errors has one.
 *
 * @param origin where it came from
 */
public record MissingValue(Origin origin) implements Value {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
