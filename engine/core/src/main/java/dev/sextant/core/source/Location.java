package dev.sextant.core.source;

import java.util.Objects;

/**
 * A stretch of a source. Offsets and columns count UTF-16 units.
 *
 * @param source the text that the offsets refer to
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Location(Source source, int start, int end) {
    /** Checks that the stretch lies inside the text. */
    public Location {
        Objects.checkFromToIndex(start, end, source.text().length());
    }

    /** The line of the first character, from 1. */
    public int line() {
        return source.lineAt(start);
    }

    /** The column of the first character, from 1. */
    public int column() {
        return start - source.lineStart(line()) + 1;
    }

    /** The text between the offsets. */
    public String text() {
        return source.text().substring(start, end);
    }

    /** Two lines: the source line, shortened if it is long, and carets under this place. */
    public String excerpt() {
        return Excerpt.of(this);
    }

    /** The place as {@code name:line:column}. */
    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
