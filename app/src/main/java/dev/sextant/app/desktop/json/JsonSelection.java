package dev.sextant.app.desktop.json;

import java.util.List;
import java.util.StringJoiner;
import javafx.scene.control.IndexRange;

/** A selected range of the lines as they are shown, from where it was started to where it was dragged. */
record JsonSelection(Position anchor, Position lead) {
    /** Longer tokens are shown shortened, since text layout is slow on long lines. */
    static final int SHOWN_BYTES = 1_000;

    static final JsonSelection NONE = new JsonSelection(new Position(0, 0), new Position(0, 0));

    record Position(int line, int column) {
        boolean isBefore(Position other) {
            return line != other.line ? line < other.line : column < other.column;
        }
    }

    static JsonSelection all(JsonLines lines) {
        return new JsonSelection(new Position(0, 0), new Position(Math.max(0, lines.count() - 1), Integer.MAX_VALUE));
    }

    /** The token at a position, without its quotes. */
    static JsonSelection token(JsonLines lines, Position at) {
        int start = 0;
        for (JsonLines.Piece piece : lines.pieces(at.line(), SHOWN_BYTES)) {
            int end = start + piece.text().length();
            if (at.column() < end) {
                int quote = piece.text().startsWith("\"") && piece.text().endsWith("\"") ? 1 : 0;
                return new JsonSelection(new Position(at.line(), start + quote), new Position(at.line(), end - quote));
            }
            start = end;
        }
        return new JsonSelection(at, at);
    }

    boolean isEmpty() {
        return anchor.equals(lead);
    }

    /** The columns that are selected in a line of some length. */
    IndexRange in(int line, int length) {
        if (line < first().line() || line > last().line()) {
            return new IndexRange(0, 0);
        }
        int from = line == first().line() ? first().column() : 0;
        int to = line == last().line() ? last().column() : length;
        return new IndexRange(Math.min(from, length), Math.min(to, length));
    }

    /** The selected text. A shortened token whose end is selected comes whole. */
    String text(JsonLines lines) {
        StringJoiner text = new StringJoiner("\n");
        for (int line = first().line(); line <= last().line() && line < lines.count(); line++) {
            List<JsonLines.Piece> shown = lines.pieces(line, SHOWN_BYTES);
            List<JsonLines.Piece> whole = lines.pieces(line, Integer.MAX_VALUE);
            IndexRange range = in(line, Integer.MAX_VALUE);
            StringBuilder selected = new StringBuilder();
            int start = 0;
            for (int i = 0; i < shown.size(); i++) {
                int length = shown.get(i).text().length();
                String full = whole.get(i).text();
                int from = Math.max(0, range.getStart() - start);
                int to = range.getEnd() - start >= length ? full.length() : range.getEnd() - start;
                if (from < length && from < Math.min(to, full.length())) {
                    selected.append(full, from, Math.min(to, full.length()));
                }
                start += length;
            }
            text.add(selected);
        }
        return text.toString();
    }

    private Position first() {
        return lead.isBefore(anchor) ? lead : anchor;
    }

    private Position last() {
        return lead.isBefore(anchor) ? anchor : lead;
    }
}
