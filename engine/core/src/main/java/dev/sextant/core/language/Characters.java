package dev.sextant.core.language;

import java.util.Locale;

/** Names characters for messages, since those that break a document are often invisible or look like the right one. */
final class Characters {
    private Characters() {}

    static String describe(String text, int offset) {
        if (offset >= text.length()) {
            return "the end of the text";
        }
        int c = text.codePointAt(offset);
        if (c == '\n' || c == '\r') {
            return "the end of the line";
        }
        if (c >= ' ' && c <= '~') {
            return c == '"' ? "'\"'" : "\"" + (char) c + "\"";
        }
        String code = String.format(Locale.ROOT, "U+%04X", c);
        String name = Character.getType(c) == Character.SURROGATE ? null : Character.getName(c);
        return name == null ? code : code + " (" + name.toLowerCase(Locale.ROOT) + ")";
    }

    static boolean isQuote(char c) {
        return "'\"`‘’‚“”„«»".indexOf(c) >= 0;
    }

    static boolean isInvisible(char c) {
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
