package dev.sextant.client.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON text of any size. The text stays bytes, in memory or on disk, and a small index of offsets leads
 * to any child, offset or line in a few steps. Numbers keep their spelling and keys their order. Of members with
 * the same key the last counts, as in a browser: the others read as white space.
 *
 * <p>Values are immutable and safe to share. Reading them on a thread that has been interrupted throws a
 * {@link java.util.concurrent.CancellationException}, so that long walks can be stopped.
 */
public final class JsonValue {
    private final Index index;
    private final Place place;
    private final Kind kind;
    private final int start;
    private final int end;
    private final int size;
    private final int lines;

    /** The sorts of value. */
    public enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    /** Where a value is in its parent. A value without a key has an empty range for it. */
    record Place(@Nullable JsonValue parent, int position, int line, int keyStart, int keyEnd) {}

    JsonValue(Index index, Place place, Kind kind, int start, int end, int size, int lines) {
        this.index = index;
        this.place = place;
        this.kind = kind;
        this.start = start;
        this.end = end;
        this.size = size;
        this.lines = lines;
    }

    /**
     * Checks and indexes a text in UTF-8. The array is not copied, so it must not change afterwards.
     *
     * @throws JsonException if it is not one JSON value
     */
    public static JsonValue of(byte[] json) {
        return Indexer.read(new Store(json));
    }

    /** Checks and indexes a text, as {@link #of(byte[])} does. */
    public static JsonValue of(String json) {
        return of(json.getBytes(UTF_8));
    }

    /** Checks and indexes a text of less than 2 GB that is not in memory. Its streams must skip quickly. */
    public static JsonValue of(long size, Supplier<InputStream> json) {
        return Indexer.read(new Store(Math.toIntExact(size), json));
    }

    /** The sort of value. */
    public Kind kind() {
        return kind;
    }

    /** Whether this is an object or an array. */
    public boolean isContainer() {
        return kind == Kind.OBJECT || kind == Kind.ARRAY;
    }

    /** The number of members or items; 0 for a scalar. */
    public int size() {
        return size;
    }

    /** The members or items, in the order of the text. */
    public Iterable<JsonValue> children() {
        return () -> Walk.over(index, this);
    }

    /** The member or item at a position, counted from 0; null if there is none. */
    public @Nullable JsonValue get(int position) {
        return position < 0 || position >= size
                ? null
                : first(Walk.near(index, this, Index.Key.POSITION, position), child -> child.position() == position);
    }

    /** The member with a key; null if there is none, or if this is no object. */
    public @Nullable JsonValue get(String key) {
        return kind == Kind.OBJECT ? first(Walk.over(index, this), child -> child.hasKey(key)) : null;
    }

    /** Follows keys and positions as far as they lead. The result's {@link #depth} tells how far that was. */
    public JsonValue nearest(List<?> path) {
        JsonValue reached = this;
        for (Object step : path) {
            JsonValue next = step instanceof Integer position && reached.kind == Kind.ARRAY
                    ? reached.get(position)
                    : reached.get(step.toString());
            if (next == null) {
                break;
            }
            reached = next;
        }
        return reached;
    }

    /** The value that keys and positions lead to; null if there is none. */
    public @Nullable JsonValue find(List<?> path) {
        JsonValue reached = nearest(path);
        return reached.depth() - depth() == path.size() ? reached : null;
    }

    /** The container of this value; null for the whole text. */
    public @Nullable JsonValue parent() {
        return place.parent();
    }

    /** The key that this value has in its parent; empty if that is no object. */
    public String key() {
        return place.keyEnd() == place.keyStart()
                ? ""
                : cursorAt(place.keyStart()).string(Integer.MAX_VALUE);
    }

    /** The position that this value has in its parent, counted from 0. */
    public int position() {
        return place.position();
    }

    /** The number of containers around this value. */
    public int depth() {
        int depth = 0;
        for (JsonValue above = parent(); above != null; above = above.parent()) {
            depth++;
        }
        return depth;
    }

    /** The keys and positions that lead here from the whole text. */
    public List<Object> path() {
        Deque<Object> steps = new ArrayDeque<>();
        JsonValue step = this;
        for (JsonValue above = parent(); above != null; above = above.parent()) {
            steps.addFirst(above.kind == Kind.ARRAY ? (Object) step.position() : step.key());
            step = above;
        }
        return List.copyOf(steps);
    }

    /** The offset of the key's first byte; {@link #start} if there is no key. */
    public int keyStart() {
        return place.keyStart();
    }

    /** The offset after the key's last byte; {@link #start} if there is no key. */
    public int keyEnd() {
        return place.keyEnd();
    }

    /** The offset of the first byte. */
    public int start() {
        return start;
    }

    /** The offset after the last byte. */
    public int end() {
        return end;
    }

    /** The innermost value, from this one down, whose text or key holds an offset. */
    public JsonValue atOffset(int offset) {
        JsonValue child = first(Walk.near(index, this, Index.Key.OFFSET, offset), each -> each.end > offset);
        return child == null || child.keyStart() > offset ? this : child.atOffset(offset);
    }

    /** The value that has some {@link #start} in the same text. This is quick, but it then has no parent or key. */
    public JsonValue startingAt(int offset) {
        return Walk.alone(index, offset);
    }

    /** The line on which this value starts when the text is indented, counted from 0. */
    public int line() {
        return place.line();
    }

    /** The number of lines that this value takes when it is indented. */
    public int lines() {
        return lines;
    }

    /** The value, from this one down, that starts or ends on a {@link #line}. */
    public JsonValue atLine(int line) {
        JsonValue child = line <= line() || line >= line() + lines - 1
                ? null
                : first(Walk.near(index, this, Index.Key.LINE, line), each -> each.line() + each.lines > line);
        return child == null ? this : child.atLine(line);
    }

    /** A string's characters, or else the JSON text as it was received. Prefer {@link #read} where it may be long. */
    public String text() {
        return kind == Kind.STRING ? cursorAt(start).string(Integer.MAX_VALUE) : source(start, end);
    }

    /** The start of {@link #text()}, with an ellipsis if there is more. A container comes on one line. */
    public String text(int maxLength) {
        String text = kind == Kind.STRING
                ? cursorAt(start).string(maxLength + 1)
                : Reformatter.start(cursorAt(start), end, maxLength + 1);
        if (text.length() <= maxLength) {
            return text;
        }
        return text.substring(0, maxLength - (Character.isLowSurrogate(text.charAt(maxLength)) ? 1 : 0)) + "…";
    }

    /** A number's exact value; empty for any other value, and for a number of thousands of digits or out of range. */
    public Optional<BigDecimal> number() {
        try {
            boolean usable = kind == Kind.NUMBER && end - start < Index.STRIDE;
            return usable ? Optional.of(new BigDecimal(text())) : Optional.empty();
        } catch (NumberFormatException hugeExponent) {
            return Optional.empty();
        }
    }

    /** Hands over the code points of a string, or of any other value on one line, until the reader returns false. */
    public void read(IntPredicate reader) {
        if (kind != Kind.STRING) {
            Reformatter.read(cursorAt(start), end, reader);
            return;
        }
        Cursor in = cursorAt(start + 1);
        for (boolean more = true; more && in.position < end - 1; ) {
            more = reader.test(in.character());
        }
    }

    /** The text between two offsets, each moved back to the start of its character. */
    public String source(int from, int to) {
        return index.store.text(startOfCharacter(from), startOfCharacter(to));
    }

    /** Whether another value was received with exactly the same text. */
    public boolean hasSameBytes(JsonValue other) {
        Cursor mine = cursorAt(start);
        Cursor theirs = other.cursorAt(other.start);
        boolean same = end - start == other.end - other.start;
        while (same && mine.position < end) {
            if (mine.position % Index.STRIDE == 0) {
                Cursor.checkInterrupt();
            }
            same = mine.next() == theirs.next();
        }
        return same;
    }

    /** The bytes of this value as they were received. */
    public InputStream open() {
        return index.store.open(start, end);
    }

    /** Writes this value in UTF-8, indented by two spaces or on one line, with control characters escaped. */
    public void writeTo(OutputStream out, boolean indent) throws IOException {
        new Reformatter(cursorAt(start), out, indent).copyUpTo(end);
    }

    /** This value as maps and lists, as {@link Json} reads it. */
    public @Nullable Object toPlain() {
        return Json.parse(source(start, end));
    }

    /** The start of the JSON text. */
    @Override
    public String toString() {
        return Reformatter.start(cursorAt(start), end, Index.STRIDE);
    }

    Cursor cursorAt(int offset) {
        return new Cursor(index.store, offset);
    }

    private boolean hasKey(String key) {
        Cursor in = cursorAt(keyStart() + 1);
        for (int at = 0; at < key.length(); ) {
            int wanted = key.codePointAt(at);
            if (in.peek() == '"' || in.character() != wanted) {
                return false;
            }
            at += Character.charCount(wanted);
        }
        return in.peek() == '"';
    }

    private int startOfCharacter(int offset) {
        Cursor in = cursorAt(offset);
        while ((in.peek() & 0xc0) == 0x80) {
            in.position--;
        }
        return in.position;
    }

    private static @Nullable JsonValue first(Walk children, Predicate<JsonValue> wanted) {
        while (children.hasNext()) {
            JsonValue child = children.next();
            if (wanted.test(child)) {
                return child;
            }
        }
        return null;
    }
}
