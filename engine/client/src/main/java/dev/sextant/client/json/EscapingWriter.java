package dev.sextant.client.json;

import java.io.IOException;
import java.io.Writer;

/**
 * Escapes what JSON allows in a string but what would not survive as text: control characters that a terminal obeys,
 * and halves of surrogate pairs, which UTF-8 cannot hold.
 */
final class EscapingWriter extends Writer {
    private final Writer out;
    private char pendingHigh;

    EscapingWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int end = offset + length;
        int written = offset;
        for (int i = offset; i < end; i++) {
            char c = text[i];
            if (pendingHigh != 0 || (c >= 0x7f && (c <= 0x9f || Character.isSurrogate(c)))) {
                out.write(text, written, i - written);
                written = i + 1;
                writeWithCare(c);
            }
        }
        out.write(text, written, end - written);
    }

    private void writeWithCare(char c) throws IOException {
        char high = pendingHigh;
        pendingHigh = 0;
        if (high != 0 && Character.isLowSurrogate(c)) {
            out.write(new char[] {high, c});
            return;
        }
        if (high != 0) {
            escape(high);
        }
        if (Character.isHighSurrogate(c)) {
            pendingHigh = c;
        } else if (Character.isLowSurrogate(c) || (c >= 0x7f && c <= 0x9f)) {
            escape(c);
        } else {
            out.write(c);
        }
    }

    private void escape(char c) throws IOException {
        out.write("\\u%04X".formatted((int) c));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
