package dev.sextant.app.desktop.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.toolkit.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * JSON bytes, read as the lines of their pretty-printed form. Tokens are copied and never converted, so every digit
 * and the order of keys are as received.
 */
public final class JsonLines {
    public static final JsonLines EMPTY = of(new byte[0]);

    private final byte[] json;
    private int[] starts = new int[16];
    private short[] depths = new short[16];
    private int count;

    /** A run of a line in one style. */
    public record Piece(String text, String styleClass) {}

    private JsonLines(byte[] json) {
        this.json = json;
    }

    /** Indexes well-formed JSON in UTF-8, in one pass. The array is kept, not copied. */
    public static JsonLines of(byte[] json) {
        JsonLines lines = new JsonLines(json);
        lines.index();
        return lines;
    }

    public int count() {
        return count;
    }

    /** A line with its indentation, with tokens longer than {@code maxTokenBytes} cut short. */
    public List<Piece> pieces(int line, int maxTokenBytes) {
        List<Piece> pieces = new ArrayList<>();
        pieces.add(new Piece("  ".repeat(depths[line]), "punctuation"));
        int end = line + 1 < count ? starts[line + 1] : json.length;
        for (int at = starts[line]; at < end; ) {
            int next = tokenEnd(at);
            String text = json[at] == ':' ? ": " : decode(at, next, maxTokenBytes);
            int following = skipSpace(next);
            pieces.add(new Piece(text, style(json[at], following < end && json[following] == ':')));
            at = following;
        }
        return pieces;
    }

    public String line(int line, int maxTokenBytes) {
        return pieces(line, maxTokenBytes).stream().map(Piece::text).collect(Collectors.joining());
    }

    /** The whole pretty-printed text. */
    public String text() {
        StringJoiner text = new StringJoiner("\n");
        for (int line = 0; line < count; line++) {
            text.add(line(line, Integer.MAX_VALUE));
        }
        return text.toString();
    }

    private void index() {
        int depth = 0;
        byte previous = ',';
        for (int at = skipSpace(0); at < json.length; at = skipSpace(tokenEnd(at))) {
            byte token = json[at];
            boolean closes = token == '}' || token == ']';
            boolean afterOpening = previous == '{' || previous == '[';
            if (closes) {
                depth = Math.max(0, depth - 1);
            }
            if (previous == ',' || closes != afterOpening) {
                addLine(at, depth);
            }
            if (token == '{' || token == '[') {
                depth++;
            }
            previous = token;
        }
    }

    private void addLine(int start, int depth) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, count + count / 2);
            depths = Arrays.copyOf(depths, starts.length);
        }
        starts[count] = start;
        depths[count++] = (short) Math.min(depth, Short.MAX_VALUE);
    }

    private int tokenEnd(int start) {
        int at = start + 1;
        if (json[start] == '"') {
            while (at < json.length && json[at] != '"') {
                at += json[at] == '\\' ? 2 : 1;
            }
            return Math.min(at + 1, json.length);
        }
        if (!isPunctuation(json[start])) {
            while (at < json.length && !isPunctuation(json[at]) && !isSpace(json[at])) {
                at++;
            }
        }
        return at;
    }

    private int skipSpace(int start) {
        int at = start;
        while (at < json.length && isSpace(json[at])) {
            at++;
        }
        return at;
    }

    private String decode(int start, int end, int maxBytes) {
        if (end - start <= maxBytes) {
            return new String(json, start, end - start, UTF_8);
        }
        int cut = start + maxBytes;
        while (cut > start && (json[cut] & 0xC0) == 0x80) {
            cut--;
        }
        return new String(json, start, cut - start, UTF_8) + Messages.text("json.shortened", end - cut);
    }

    private static String style(byte first, boolean beforeColon) {
        if (first == '"') {
            return beforeColon ? "key" : "string";
        }
        if (isPunctuation(first)) {
            return "punctuation";
        }
        return first == 't' || first == 'f' || first == 'n' ? "constant" : "number";
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == '\n' || b == '\r' || b == '\t';
    }

    private static boolean isPunctuation(byte b) {
        return b == ',' || b == ':' || b == '{' || b == '}' || b == '[' || b == ']';
    }
}
