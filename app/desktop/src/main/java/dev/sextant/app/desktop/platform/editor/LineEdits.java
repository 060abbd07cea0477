package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Lines;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import java.util.Optional;

/** Moves, duplicates and deletes the whole lines that a selection touches, as pure functions of text and selection. */
final class LineEdits {
    private LineEdits() {}

    /** An edit, and how far it carries the selection along. */
    record Shifted(TextEdit edit, int distance) {}

    static Optional<Shifted> moveUp(String text, Span selection) {
        Span lines = Lines.around(text, selection);
        if (lines.start() == 0) {
            return Optional.empty();
        }
        Span above = lineAt(text, lines.start() - 1);
        return Optional.of(new Shifted(swap(text, above, lines), above.start() - lines.start()));
    }

    static Optional<Shifted> moveDown(String text, Span selection) {
        Span lines = Lines.around(text, selection);
        if (lines.end() == text.length()) {
            return Optional.empty();
        }
        Span below = lineAt(text, lines.end() + 1);
        return Optional.of(new Shifted(swap(text, lines, below), below.end() - lines.end()));
    }

    /** The selection ends up in the lower of the two copies, or in the upper. */
    static Shifted duplicate(String text, Span selection, boolean down) {
        Span lines = Lines.around(text, selection);
        String copy = lines.in(text) + "\n";
        return new Shifted(new TextEdit(lines.start(), lines.start(), copy), down ? copy.length() : 0);
    }

    /** The caret keeps its column, in the line that takes the place of the deleted ones. */
    static CaretEdit delete(String text, Span selection) {
        Span lines = Lines.around(text, selection);
        int column = selection.start() - lines.start();
        if (lines.end() < text.length()) {
            Span below = lineAt(text, lines.end() + 1);
            return new CaretEdit(
                    new TextEdit(lines.start(), below.start(), ""), lines.start() + columnIn(below.in(text), column));
        }
        Span above = lines.start() == 0 ? new Span(0, 0) : lineAt(text, lines.start() - 1);
        return new CaretEdit(
                new TextEdit(above.end(), lines.end(), ""), above.start() + columnIn(above.in(text), column));
    }

    /** Where Home goes: to the line's first character, and from there to the margin. */
    static int home(String text, int caret) {
        Span line = lineAt(text, caret);
        int first = line.start();
        while (first < line.end() && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        return caret == first ? line.start() : first;
    }

    /** The line at an offset, without its line break. */
    static Span lineAt(String text, int offset) {
        return Lines.around(text, new Span(offset, offset));
    }

    private static int columnIn(String line, int column) {
        if (column >= line.length()) {
            return line.length();
        }
        return column > 0 && Character.isLowSurrogate(line.charAt(column)) ? column - 1 : column;
    }

    private static TextEdit swap(String text, Span upper, Span lower) {
        return new TextEdit(upper.start(), lower.end(), lower.in(text) + "\n" + upper.in(text));
    }
}
