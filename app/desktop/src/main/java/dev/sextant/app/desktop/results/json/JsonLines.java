package dev.sextant.app.desktop.results.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.results.view.ValuePreview;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.control.IndexRange;

/**
 * A JSON text, read as the lines of its indented form. Tokens are copied and never converted, so every digit and the
 * order of keys are as received.
 */
record JsonLines(JsonValue root) {
    /** Longer tokens are shown shortened, since text layout is slow on long lines. */
    static final int SHOWN_BYTES = 1_000;

    private static final int LEAD_IN_BYTES = 40;

    int count() {
        return root.lines();
    }

    /** The value that starts or ends on a line. */
    JsonValue valueAt(int line) {
        return root.atLine(line);
    }

    /** The line that holds an offset. */
    int lineOf(int offset) {
        int low = 0;
        for (int high = count() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (startOf(middle) <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    int startOf(int line) {
        JsonValue value = valueAt(line);
        return value.line() == line ? value.keyStart() : value.end() - 1;
    }

    int endOf(int line) {
        List<JsonSegment> pieces = pieces(line, false, -1);
        return pieces.get(pieces.size() - 1).end();
    }

    /** A line with its indentation. Of a long token the start is shown, or the part at {@code focus} if that is in it. */
    List<JsonSegment> pieces(int line, boolean folded, int focus) {
        return pieces(line, folded, (range, style) -> shortened(range.getStart(), range.getEnd(), style, focus));
    }

    /** Writes what lies between two places, with long tokens whole and folds open. */
    void write(JsonPosition from, JsonPosition to, OutputStream out) throws IOException {
        for (int line = from.line(); line <= to.line(); line++) {
            out.write(line == from.line() ? new byte[0] : new byte[] {'\n'});
            for (JsonSegment piece : pieces(
                    line,
                    false,
                    (range, style) -> List.of(new JsonSegment("", style, range.getStart(), range.getEnd(), true)))) {
                int start = Math.max(piece.start(), from.offset());
                int end = Math.min(piece.end(), to.offset());
                if (piece.exact()) {
                    for (int at = start; at < end; at += Math.min(end - at, 1 << 16)) {
                        out.write(root.source(at, at + Math.min(end - at, 1 << 16))
                                .getBytes(UTF_8));
                    }
                } else if (start < end || (piece.start() == piece.end() && line > from.line())) {
                    out.write(piece.text().getBytes(UTF_8));
                }
            }
        }
    }

    private List<JsonSegment> pieces(
            int line, boolean folded, BiFunction<IndexRange, String, List<JsonSegment>> token) {
        JsonValue value = valueAt(line);
        boolean opens = value.line() == line;
        int first = opens ? value.keyStart() : value.end() - 1;
        List<JsonSegment> pieces = new ArrayList<>();
        pieces.add(punctuation("  ".repeat(value.depth()), first, first));
        if (opens && value.keyEnd() > value.keyStart()) {
            pieces.addAll(token.apply(new IndexRange(value.keyStart(), value.keyEnd()), "key"));
            pieces.add(punctuation(": ", value.keyEnd(), value.start()));
        }
        boolean object = value.kind() == JsonValue.Kind.OBJECT;
        if (!value.isContainer()) {
            pieces.addAll(token.apply(new IndexRange(value.start(), value.end()), styleOf(value)));
        } else if (opens) {
            pieces.add(punctuation(object ? "{" : "[", value.start(), value.start() + 1));
            if (folded) {
                pieces.add(new JsonSegment(
                        " " + ValuePreview.sizeOf(value) + " ",
                        JsonSegment.FOLDED,
                        value.start() + 1,
                        value.end() - 1,
                        false));
            } else if (value.size() > 0) {
                return pieces;
            }
        }
        if (value.isContainer()) {
            pieces.add(punctuation(object ? "}" : "]", value.end() - 1, value.end()));
        }
        JsonValue parent = value.parent();
        if (parent != null && value.position() < parent.size() - 1) {
            pieces.add(punctuation(",", value.end(), value.end() + 1));
        }
        return pieces;
    }

    private List<JsonSegment> shortened(int start, int end, String style, int focus) {
        List<JsonSegment> pieces = new ArrayList<>();
        int from = start;
        if (end - start > SHOWN_BYTES && focus > start + SHOWN_BYTES / 2 && focus < end) {
            from = focus - JsonSegment.bytesOf(root.source(focus - LEAD_IN_BYTES, focus));
            pieces.add(new JsonSegment("\"…", JsonSegment.MORE, start, from, false));
        }
        boolean cut = end - from > SHOWN_BYTES;
        String text = root.source(from, cut ? from + SHOWN_BYTES : end);
        int to = cut ? from + JsonSegment.bytesOf(text) : end;
        pieces.add(new JsonSegment(text, style, from, to, true));
        if (cut) {
            pieces.add(new JsonSegment(
                    Messages.text("json.shortened", UnitFormatter.size(end - to)), JsonSegment.MORE, to, end, false));
        }
        return pieces;
    }

    private static JsonSegment punctuation(String text, int start, int end) {
        return new JsonSegment(text, "punctuation", start, end, false);
    }

    private static String styleOf(JsonValue scalar) {
        return switch (scalar.kind()) {
            case STRING -> "string";
            case NUMBER -> "number";
            default -> "constant";
        };
    }
}
