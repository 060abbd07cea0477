package dev.sextant.app.desktop.results.json;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A run of a line in one style, and the bytes of the response that it stands for.
 *
 * @param exact whether the text is those bytes, so that it can be selected character by character
 */
record JsonSegment(String text, String styleClass, int start, int end, boolean exact) {
    /** The style of what stands in for the end of a long string. */
    static final String MORE = "more";

    /** The style of what stands in for the content of a fold. */
    static final String FOLDED = "folded";

    static int bytesOf(String text) {
        return text.getBytes(UTF_8).length;
    }

    /** The offset of the character at a column. */
    int offsetAt(int column) {
        if (exact) {
            return start + bytesOf(text.substring(0, column));
        }
        return 2 * column < text.length() ? start : end;
    }

    /** How many of the characters come before an offset. */
    int columnOf(int offset) {
        if (offset <= start || offset >= end) {
            return offset <= start ? 0 : text.length();
        }
        return exact ? new String(text.getBytes(UTF_8), 0, offset - start, UTF_8).length() : text.length();
    }
}
