package dev.sextant.client.json;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Steps from one child of a container to the next, in a text that is known to be valid. For one thread. */
final class Walk implements Iterator<JsonValue> {
    private static final boolean[] IN_STRING = Cursor.stops(b -> b == '"' || b == '\\');
    private static final boolean[] STRUCTURE = Cursor.stops(b -> "\"{}[],".indexOf(b) >= 0);
    private static final boolean[] AFTER_WORD = Cursor.stops(b -> b <= ' ' || b == ',' || b == '}' || b == ']');

    private final Index index;
    private final @Nullable JsonValue parent;
    private final Cursor in;
    private int position;
    private int line;

    // Of the value that was passed last.
    private int size;
    private int lines;

    private Walk(Index index, @Nullable JsonValue parent, int offset, int position, int line) {
        this.index = index;
        this.parent = parent;
        this.in = new Cursor(index.store, offset);
        this.position = position;
        this.line = line;
    }

    /** The value at an offset, as if it were the whole text. */
    static JsonValue alone(Index index, int start) {
        return new Walk(index, null, start, 0, 0).next();
    }

    static Walk over(Index index, JsonValue parent) {
        return new Walk(index, parent, parent.start() + 1, 0, parent.line() + 1);
    }

    /** Starts at a child that is at or a little before the one with some offset, position or line. */
    static Walk near(Index index, JsonValue parent, Index.Key key, int value) {
        Index.Extent extent = index.extentAt(parent.start());
        int mark = extent == null ? -1 : extent.markBefore(key, key == Index.Key.LINE ? value - parent.line() : value);
        return extent == null || mark < 0
                ? over(index, parent)
                : new Walk(
                        index,
                        parent,
                        extent.marks[mark],
                        extent.marks[mark + 1],
                        parent.line() + extent.marks[mark + 2]);
    }

    @Override
    public boolean hasNext() {
        return parent == null || position < parent.size();
    }

    @Override
    public JsonValue next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Cursor.checkInterrupt();
        if (in.peekToken() == ',') {
            in.position++;
            in.peekToken();
        }
        int keyStart = in.position;
        int keyEnd = keyStart;
        if (parent != null && parent.kind() == JsonValue.Kind.OBJECT) {
            passString();
            keyEnd = in.position;
            in.peekToken();
            in.position++;
        }
        JsonValue.Kind kind = kindOf(in.peekToken());
        int start = in.position;
        pass(kind);
        var place = new JsonValue.Place(parent, position++, line, keyStart, keyEnd);
        line += lines;
        return new JsonValue(index, place, kind, start, in.position, size, lines);
    }

    private void pass(JsonValue.Kind kind) {
        size = 0;
        lines = 1;
        switch (kind) {
            case OBJECT, ARRAY -> passContainer();
            case STRING -> passString();
            default -> in.seek(AFTER_WORD, Integer.MAX_VALUE);
        }
    }

    private void passContainer() {
        Index.Extent ahead = index.extentFrom(in.position);
        int depth = 0;
        do {
            int next = in.seek(STRUCTURE, Integer.MAX_VALUE);
            if (ahead != null && ahead.start == in.position) {
                in.position = ahead.end;
                lines += ahead.lines - 1;
                size = depth == 0 ? ahead.size : size;
                ahead = depth == 0 ? null : index.extentFrom(in.position);
            } else if (next == '"') {
                passString();
            } else {
                in.position++;
                boolean opens = next == '{' || next == '[';
                depth += opens ? 1 : next == ',' ? 0 : -1;
                if (next == ',' || (opens && in.peekToken() != '}' && in.peek() != ']')) {
                    lines += opens ? 2 : 1;
                    size += depth == 1 ? 1 : 0;
                }
            }
        } while (depth > 0);
    }

    private void passString() {
        int start = in.position++;
        int limit = start + Math.min(Index.STRIDE, Integer.MAX_VALUE - start);
        int stop = in.seek(IN_STRING, limit);
        while (stop == '\\') {
            in.position += 2;
            stop = in.seek(IN_STRING, limit);
        }
        in.position = stop == '"' ? in.position + 1 : requireNonNull(index.extentAt(start)).end;
    }

    private static JsonValue.Kind kindOf(int first) {
        return switch (first) {
            case '{' -> JsonValue.Kind.OBJECT;
            case '[' -> JsonValue.Kind.ARRAY;
            case '"' -> JsonValue.Kind.STRING;
            case 't', 'f' -> JsonValue.Kind.BOOLEAN;
            case 'n' -> JsonValue.Kind.NULL;
            default -> JsonValue.Kind.NUMBER;
        };
    }
}
