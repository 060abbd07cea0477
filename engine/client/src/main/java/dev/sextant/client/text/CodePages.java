package dev.sextant.client.text;

import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Judges bytes that are not UTF-8. Every code page decodes them without complaint, so only the look of the text can
 * tell that Windows-1252 is the wrong one.
 */
final class CodePages {
    /** What the commonest characters of UTF-8 look like in Windows-1252: accented letters, punctuation and emoji. */
    private static final Pattern UTF_8_WITHIN =
            Pattern.compile("Ã[^\\x00-\\x7f\\xc0-\\xff]|Â[\\xa0-\\xbf]|â€[^\\x00-\\x7f]|ðŸ");

    private static final Pattern OTHER_PAGE = Pattern.compile(
            // Bytes that Windows-1252 leaves unused.
            "[\\x80-\\x9f]"
                    // Cyrillic, Greek, Hebrew, Arabic or Thai: a word of three letters or more, none of them from
                    // ASCII.
                    + "|(?<![A-Za-z\\xc0-\\xff])[\\xc0-\\xff]{3,}+(?![A-Za-z])"
                    // Chinese, Japanese or Korean, at two bytes a character. Quotes, dashes, spaces and degrees do
                    // stand together.
                    + "|[^\\x00-\\x7f\\xa0«»„“”‘’…–—•·°]{4}"
                    // Central European letters, which come out as signs within a word.
                    + "|\\p{L}[³¹¿±¶¼¾£¥¯¤¦]++\\p{L}");

    private CodePages() {}

    /** Why bytes cannot be taken for Windows-1252, as what follows the file's name in a message. */
    static Optional<String> doubt(byte[] bytes) {
        String text = new String(bytes, Encoding.WESTERN.charset()).replace('\uFFFD', '\u0081');
        Matcher utf8 = UTF_8_WITHIN.matcher(text);
        if (utf8.find()) {
            return Optional.of("mixes two encodings: line " + lineAt(text, utf8.start()) + " has UTF-8, and line "
                    + lineAt(text, firstFault(bytes)) + " has bytes that are not.");
        }
        Matcher other = OTHER_PAGE.matcher(text);
        return other.find()
                ? Optional.of(
                        "is not UTF-8, and line " + lineAt(text, other.start())
                                + " does not read as Windows-1252 either. It is probably in another code page, which cannot be told from its bytes.")
                : Optional.empty();
    }

    private static int firstFault(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CharBuffer out = CharBuffer.allocate(8_192);
        while (decoder.decode(in, out, true).isOverflow()) {
            out.clear();
        }
        return in.position();
    }

    private static int lineAt(String text, int offset) {
        return new Location(Source.of(text), offset, offset).line();
    }
}
