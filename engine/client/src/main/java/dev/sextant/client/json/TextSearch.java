package dev.sextant.client.json;

import java.util.Optional;

/** Looks for text in the bytes of JSON, ignoring case. A character is found whether or not it is escaped. Immutable. */
public final class TextSearch {
    private static final int WINDOW = 1 << 20;

    private final int[] wanted;
    private final boolean[] firstBytes;
    private final boolean hasBackslash;

    /**
     * The bytes that matched.
     *
     * @param start the offset of the first
     * @param end the offset after the last
     */
    public record Match(int start, int end) {}

    /** A search for some text. An empty one matches nothing. */
    public TextSearch(String text) {
        wanted = text.codePoints().map(TextSearch::fold).toArray();
        hasBackslash = text.indexOf('\\') >= 0;
        int first = wanted.length == 0 ? -1 : wanted[0];
        firstBytes = Cursor.stops(b -> b == '\\' || (b < 0x80 ? fold(b) == first : b >= 0xc2 && first >= 0x80));
    }

    /** The first match that starts at or after an offset, and before another, in a value or its key. */
    public Optional<Match> first(JsonValue value, int from, int before) {
        int limit = wanted.length == 0 ? 0 : Math.min(before, value.end());
        Cursor in = value.cursorAt(Math.max(from, value.keyStart()));
        while (in.position < limit) {
            Cursor.checkInterrupt();
            int stop = in.position + Math.min(WINDOW, limit - in.position);
            while (in.seek(firstBytes, stop) != Cursor.END) {
                int start = in.position;
                if (matches(in, start, value.end(), true) || (hasBackslash && matches(in, start, value.end(), false))) {
                    return Optional.of(new Match(start, in.position));
                }
                in.position = start;
                in.character();
            }
        }
        return Optional.empty();
    }

    /** The last match that starts before an offset. */
    public Optional<Match> last(JsonValue value, int before) {
        Optional<Match> last = Optional.empty();
        for (int to = Math.min(before, value.end()); last.isEmpty() && to > value.keyStart(); to -= WINDOW) {
            for (Optional<Match> next = first(value, to - WINDOW, to);
                    next.isPresent();
                    next = first(value, next.get().end(), to)) {
                last = next;
            }
        }
        return last;
    }

    /** Whether a value holds the text, leaving its own key aside. */
    public boolean isIn(JsonValue value) {
        return first(value, value.start(), value.end()).isPresent();
    }

    private boolean matches(Cursor in, int start, int end, boolean unescape) {
        in.position = start;
        for (int i = 0; i < wanted.length; i++) {
            // People type the space that an indented text has after a key, whatever the bytes have there.
            if (i >= 2 && wanted[i] == ' ' && wanted[i - 1] == ':' && wanted[i - 2] == '"') {
                in.peekToken();
            } else if (in.position >= end || fold(unescape ? in.character() : in.codePoint()) != wanted[i]) {
                return false;
            }
        }
        return true;
    }

    private static int fold(int character) {
        if (character < 0x80) {
            return character >= 'A' && character <= 'Z' ? character + ('a' - 'A') : character;
        }
        return Character.toLowerCase(Character.toUpperCase(character));
    }
}
