package dev.sextant.client.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/** Copies valid JSON with other white space, holding none of it in memory, not even a string. */
final class Reformatter {
    private static final int MAX_BUFFER = 32 << 10;

    private final Cursor in;
    private final OutputStream out;
    private final boolean indent;
    private byte[] buffer = new byte[256];
    private int filled;
    private int depth;

    Reformatter(Cursor in, OutputStream out, boolean indent) {
        this.in = in;
        this.out = out;
        this.indent = indent;
    }

    /** Hands over the code points up to an offset, without the white space between tokens. */
    static void read(Cursor in, int end, IntPredicate reader) {
        boolean inString = false;
        boolean escaped = false;
        while (in.position < end) {
            int next = in.codePoint();
            if ((inString || next > ' ') && !reader.test(next)) {
                return;
            }
            inString ^= next == '"' && !escaped;
            escaped = next == '\\' && !escaped;
        }
    }

    /** The first characters that {@link #read} gives. */
    static String start(Cursor in, int end, int length) {
        StringBuilder text = new StringBuilder();
        read(in, end, next -> text.appendCodePoint(next).length() < length);
        return text.toString();
    }

    void copyUpTo(int end) throws IOException {
        while (in.position < end) {
            int next = in.peekToken();
            in.position++;
            if (next == '}' || next == ']') {
                depth--;
                newLine();
            }
            put(next);
            if (next == '"') {
                restOfString();
            } else if (next == ',') {
                newLine();
            } else if (next == ':' && indent) {
                put(' ');
            } else if (next == '{' || next == '[') {
                open();
            }
        }
        out.write(buffer, 0, filled);
    }

    private void open() throws IOException {
        int next = in.peekToken();
        if (next == '}' || next == ']') {
            put(in.next());
        } else {
            depth++;
            newLine();
        }
    }

    private void restOfString() throws IOException {
        for (int next = in.peek(); next != '"'; next = in.peek()) {
            if (next == '\\' || next == 0x7f || next == 0xc2) {
                character(in.character());
            } else {
                put(next);
                in.position++;
            }
        }
        put(in.next());
    }

    /** Escapes what JSON must, what a terminal would obey and what UTF-8 cannot hold, and nothing else. */
    private void character(int character) throws IOException {
        int known = "\"\\\b\f\n\r\t".indexOf(character);
        String written;
        if (known >= 0) {
            written = "\\" + "\"\\bfnrt".charAt(known);
        } else if (Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE) {
            written = "\\u" + HexFormat.of().withUpperCase().toHexDigits((char) character);
        } else {
            written = Character.toString(character);
        }
        for (byte each : written.getBytes(UTF_8)) {
            put(each);
        }
    }

    private void newLine() throws IOException {
        if (indent) {
            put('\n');
            for (int i = 0; i < 2 * depth; i++) {
                put(' ');
            }
        }
    }

    private void put(int next) throws IOException {
        if (filled == buffer.length) {
            drain();
        }
        buffer[filled++] = (byte) next;
    }

    private void drain() throws IOException {
        Cursor.checkInterrupt();
        out.write(buffer, 0, filled);
        filled = 0;
        if (buffer.length < MAX_BUFFER) {
            buffer = new byte[buffer.length * 2];
        }
    }
}
