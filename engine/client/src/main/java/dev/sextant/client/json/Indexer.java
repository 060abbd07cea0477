package dev.sextant.client.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that a text is JSON in UTF-8, and makes its {@link Index}, in one pass, or in two if it has duplicate keys. */
final class Indexer {
    private static final int MAX_DEPTH = 1_000;

    /** What it costs to jump over an extent, in bytes that could be scanned instead. */
    private static final int JUMP = 64;

    private static final int[] NO_MARKS = {};
    private static final boolean[] NOT_PLAIN = Cursor.stops(b -> b == '"' || b == '\\' || b < ' ' || b >= 0x80);

    private final Store store;
    private final Cursor in;
    private final DuplicateKeys keys;
    private final List<Index.Extent> extents = new ArrayList<>();
    private int lines;
    private int jumped;

    private Indexer(Store store) {
        this.store = store;
        in = new Cursor(store, 0);
        keys = new DuplicateKeys(store);
    }

    /** The value that is the whole text. */
    static JsonValue read(Store store) {
        return new Indexer(store).whole();
    }

    private JsonValue whole() {
        if (in.next() != 0xef || in.next() != 0xbb || in.next() != 0xbf) {
            in.position = 0;
        }
        in.peekToken();
        int start = in.position;
        value(0);
        require(in.peekToken() == Cursor.END);
        // Blanking keeps every offset, and nothing that walks the text has to know of duplicates.
        return keys.replaced().isEmpty()
                ? Walk.alone(new Index(store, extents), start)
                : read(store.blanking(keys.replaced()));
    }

    private void value(int depth) {
        switch (in.peekToken()) {
            case '"' -> string();
            case '{' -> container('}', depth + 1);
            case '[' -> container(']', depth + 1);
            case 't' -> word("true");
            case 'f' -> word("false");
            case 'n' -> word("null");
            default -> number();
        }
    }

    private void container(char closer, int depth) {
        require(depth <= MAX_DEPTH);
        int start = in.position;
        int effortBefore = effort();
        int effortAtMark = effortBefore;
        int firstLine = lines;
        int size = 0;
        IntStream.Builder marks = null;
        in.position++;
        for (int next = in.peekToken(); size > 0 ? next == ',' : next != closer; next = in.peekToken()) {
            if (size > 0) {
                in.position++;
                in.peekToken();
            }
            lines++;
            if (effort() - effortAtMark >= Index.STRIDE) {
                Cursor.checkInterrupt();
                effortAtMark = effort();
                marks = marks == null ? IntStream.builder() : marks;
                marks.add(in.position).add(size).add(lines - firstLine);
            }
            if (closer == '}') {
                require(in.peek() == '"');
                int key = in.position;
                string();
                keys.add(key);
                require(in.peekToken() == ':');
                in.position++;
            }
            value(depth);
            size++;
        }
        require(in.next() == closer);
        if (closer == '}') {
            keys.closeObject(size);
        }
        lines += size > 0 ? 1 : 0;
        if (effort() - effortBefore >= Index.STRIDE) {
            int[] made = marks == null ? NO_MARKS : marks.build().toArray();
            remember(new Index.Extent(start, in.position, size, lines - firstLine + 1, made), effortBefore);
        }
    }

    private void string() {
        int start = in.position++;
        for (int stop = in.seek(NOT_PLAIN, Integer.MAX_VALUE);
                stop != '"';
                stop = in.seek(NOT_PLAIN, Integer.MAX_VALUE)) {
            in.position++;
            if (stop == '\\') {
                escape();
            } else {
                restOfCharacter(stop);
            }
        }
        in.position++;
        if (in.position - start >= Index.STRIDE) {
            remember(new Index.Extent(start, in.position, 0, 1, NO_MARKS), start - jumped);
        }
    }

    private void escape() {
        int letter = in.next();
        require(letter > 0 && "\"\\/bfnrtu".indexOf(letter) >= 0);
        for (int i = 0; letter == 'u' && i < 4; i++) {
            require(HexFormat.isHexDigit(in.next()));
        }
    }

    /** The well-formed sequences of RFC 3629, section 4. */
    private void restOfCharacter(int first) {
        require(first >= 0xc2 && first <= 0xf4);
        int second = in.next();
        require(second >= (first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80));
        require(second <= (first == 0xed ? 0x9f : first == 0xf4 ? 0x8f : 0xbf));
        for (int left = first >= 0xf0 ? 2 : first >= 0xe0 ? 1 : 0; left > 0; left--) {
            require((in.next() & 0xc0) == 0x80);
        }
    }

    private void number() {
        take('-');
        if (!take('0')) {
            digits();
        }
        if (take('.')) {
            digits();
        }
        if (take('e') || take('E')) {
            if (!take('+')) {
                take('-');
            }
            digits();
        }
    }

    private void digits() {
        int start = in.position;
        for (int next = in.peek(); next >= '0' && next <= '9'; next = in.peek()) {
            in.position++;
        }
        require(in.position > start);
    }

    private void word(String word) {
        for (int i = 0; i < word.length(); i++) {
            require(in.next() == word.charAt(i));
        }
    }

    private boolean take(char wanted) {
        boolean found = in.peek() == wanted;
        in.position += found ? 1 : 0;
        return found;
    }

    /** How many bytes it takes to scan up to here, given the extents so far. */
    private int effort() {
        return in.position - jumped;
    }

    private void remember(Index.Extent extent, int effortBefore) {
        extents.add(extent);
        jumped += effort() - effortBefore - JUMP;
    }

    private void require(boolean valid) {
        if (!valid) {
            throw fault();
        }
    }

    /** The JSON library has better error messages, so it parses the text again to get one. */
    private JsonException fault() {
        try (InputStream text = store.open(0, store.size())) {
            JsonReader.read(text, JsonReader::skip);
        } catch (JsonException explained) {
            return explained;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new JsonException("The text is not UTF-8, near byte " + in.position + ".", 1, 1, false, null);
    }
}
