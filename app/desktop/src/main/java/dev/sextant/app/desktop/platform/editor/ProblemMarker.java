package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.TextEdit;
import dev.sextant.client.json.JsonException;
import dev.sextant.core.error.Severity;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;

/**
 * A problem at a range of a text, shown as a squiggle with its message on hover.
 *
 * @param line where it was found, from 1; unlike the offsets, this does not follow later edits
 */
public record ProblemMarker(int start, int end, int line, int column, Severity severity, String message) {
    public static ProblemMarker at(Location place, Severity severity, String message) {
        return new ProblemMarker(place.start(), place.end(), place.line(), place.column(), severity, message);
    }

    /** This mark in the text that an edit leaves. */
    ProblemMarker after(TextEdit edit) {
        return moved(edit.shift(start), edit.shift(end));
    }

    /** A mark on nothing, or on a line break, cannot be seen: this one is on the nearest character before it. */
    ProblemMarker visibleIn(String text) {
        int from = Math.min(start, text.length());
        int to = Math.min(Math.max(end, from + 1), text.length());
        if (from < to && text.charAt(from) != '\n') {
            return moved(from, to);
        }
        while (from > 0 && Character.isWhitespace(text.charAt(from - 1))) {
            from--;
        }
        return moved(Math.max(0, from - 1), from);
    }

    private ProblemMarker moved(int newStart, int newEnd) {
        return new ProblemMarker(newStart, newEnd, line, column, severity, message);
    }

    /** The range of a problem that was found in a text. */
    public static ProblemMarker in(String text, JsonException error) {
        return ProblemMarker.at(
                new Source("variables", text).locate(error.line(), error.column()), Severity.ERROR, error.reason());
    }
}
