package dev.sextant.assist.text;

import dev.sextant.core.ast.Node;

/**
 * A range of a text.
 *
 * @param start the offset of the first character
 * @param end the offset after the last one
 */
public record Span(int start, int end) {
    /** The range of a node. */
    public static Span of(Node node) {
        return new Span(node.start(), node.end());
    }

    /** Whether a caret is in this range or at either end of it. */
    public boolean touches(int caret) {
        return start <= caret && caret <= end;
    }

    /** The characters of a text in this range. */
    public String in(String text) {
        return text.substring(start, end);
    }
}
