package dev.sextant.client.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;

/** A position in a {@link Store}, and the small steps of reading JSON from there. For one thread. */
final class Cursor {
    static final int END = -1;

    private static final byte[] NO_BYTES = {};

    int position;

    private final Store store;
    private byte[] page = NO_BYTES;
    private int base;

    Cursor(Store store, int position) {
        this.store = store;
        this.position = position;
    }

    /** Lets long work end when its thread is interrupted. */
    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The thread was interrupted.");
        }
    }

    /** The byte here, or {@link #END}. */
    int peek() {
        int at = position - base;
        return at >= 0 && at < page.length ? page[at] & 0xff : turnPage();
    }

    int next() {
        int next = peek();
        position++;
        return next;
    }

    /** Moves past white space, and peeks. */
    int peekToken() {
        int next = peek();
        while (next <= ' ' && (next == ' ' || next == '\n' || next == '\r' || next == '\t')) {
            position++;
            next = peek();
        }
        return next;
    }

    /** Moves to the next byte that is marked in a table, but not past a limit. Returns that byte, or {@link #END}. */
    int seek(boolean[] stops, int limit) {
        while (position < limit && peek() != END) {
            byte[] bytes = page;
            int last = Math.min(bytes.length, limit - base);
            for (int at = position - base; at < last; at++) {
                int next = bytes[at] & 0xff;
                if (stops[next]) {
                    position = base + at;
                    return next;
                }
            }
            position = base + last;
        }
        return END;
    }

    /** A table for {@link #seek}. */
    static boolean[] stops(IntPredicate stopsAt) {
        boolean[] table = new boolean[256];
        for (int each = 0; each < table.length; each++) {
            table[each] = stopsAt.test(each);
        }
        return table;
    }

    /** Reads one character of valid UTF-8. */
    int codePoint() {
        int first = next();
        if (first < 0x80) {
            return first;
        }
        int following = first >= 0xf0 ? 3 : first >= 0xe0 ? 2 : 1;
        int value = first & (0x3f >> following);
        for (int i = 0; i < following; i++) {
            value = (value << 6) | (next() & 0x3f);
        }
        return value;
    }

    /** Reads one character of a valid string, undoing its escape if it has one. */
    int character() {
        int first = codePoint();
        if (first != '\\') {
            return first;
        }
        int letter = next();
        if (letter != 'u') {
            int known = "bfnrt".indexOf(letter);
            return known < 0 ? letter : "\b\f\n\r\t".charAt(known);
        }
        char unit = hexUnit();
        int after = position;
        if (Character.isHighSurrogate(unit) && next() == '\\' && next() == 'u') {
            char low = hexUnit();
            if (Character.isLowSurrogate(low)) {
                return Character.toCodePoint(unit, low);
            }
        }
        position = after;
        return unit;
    }

    /** Reads the valid string that starts here, or its first characters. */
    String string(int maxLength) {
        position++;
        peek();
        int from = position - base;
        for (int at = from; at < page.length && at - from <= maxLength && page[at] != '\\'; at++) {
            if (page[at] == '"') {
                position = base + at;
                return new String(page, from, at - from, UTF_8);
            }
        }
        StringBuilder text = new StringBuilder();
        while (text.length() < maxLength && peek() != '"') {
            text.appendCodePoint(character());
        }
        return text.toString();
    }

    /** The {@link String#hashCode} of the valid string that starts here. One in plain ASCII is not built for it. */
    int hashOfString() {
        peek();
        byte[] bytes = page;
        int hash = 0;
        for (int at = position - base + 1; at < bytes.length && bytes[at] > 0 && bytes[at] != '\\'; at++) {
            if (bytes[at] == '"') {
                return hash;
            }
            hash = 31 * hash + bytes[at];
        }
        return string(Integer.MAX_VALUE).hashCode();
    }

    private char hexUnit() {
        int unit = 0;
        for (int i = 0; i < 4; i++) {
            unit = (unit << 4) | Character.digit(next(), 16);
        }
        return (char) unit;
    }

    private int turnPage() {
        if (position >= store.size()) {
            return END;
        }
        Store.Page found = store.pageAt(position);
        page = found.bytes;
        base = found.start;
        return page[position - base] & 0xff;
    }
}
