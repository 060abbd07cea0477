package dev.sextant.client.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A character set, and whether a byte order mark announces it. */
record Encoding(Charset charset, boolean marked) {
    static final Encoding DEFAULT = new Encoding(UTF_8, false);
    static final Encoding WESTERN = new Encoding(Charset.forName("windows-1252"), false);

    private static final String MARK = "\uFEFF";

    /** What the bytes may be in, the likeliest first. The first that decodes them is taken. */
    static List<Encoding> candidates(byte[] bytes) {
        // The mark of UTF-32LE starts with that of UTF-16LE.
        for (Charset charset :
                List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return List.of(new Encoding(charset, true));
            }
        }
        // GraphQL and JSON start with an ASCII character, which in UTF-16 has one zero byte.
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return List.of(new Encoding(bytes[0] == 0 ? UTF_16BE : UTF_16LE, false));
        }
        return List.of(DEFAULT, WESTERN);
    }

    Optional<String> decode(byte[] bytes) {
        int start = marked ? MARK.getBytes(charset).length : 0;
        String text = new String(bytes, start, bytes.length - start, charset);
        try {
            // The quick way above puts this character for bad bytes, but it may also really be in the text.
            if (text.indexOf('\uFFFD') >= 0) {
                charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            }
            return Optional.of(text);
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Falls back to UTF-8 rather than lose a character that this encoding lacks. */
    byte[] encode(String text) {
        return ((marked ? MARK : "") + text).getBytes(charset.newEncoder().canEncode(text) ? charset : UTF_8);
    }
}
