package dev.sextant.core.language;

/** Works out the values of string tokens, as far as they can be read. */
final class StringLiterals {
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private StringLiterals() {}

    /** The length of the escape sequence at a backslash, or 0 if it is malformed. */
    static int escapeLength(String text, int backslash) {
        if (text.startsWith("u{", backslash + 1)) {
            int close = backslash + 3;
            while (close < text.length() && hexDigit(text.charAt(close)) >= 0) {
                close++;
            }
            int value = text.startsWith("}", close) ? hex(text, backslash + 3, close) : -1;
            return value >= 0 && Character.getType(value) != Character.SURROGATE ? close + 1 - backslash : 0;
        }
        int unit = fixedWidthUnit(text, backslash);
        if (unit < 0) {
            return backslash + 1 < text.length() && ESCAPES.indexOf(text.charAt(backslash + 1)) >= 0 ? 2 : 0;
        }
        if (!Character.isSurrogate((char) unit)) {
            return 6;
        }
        return Character.isSurrogatePair((char) unit, (char) fixedWidthUnit(text, backslash + 6)) ? 12 : 0;
    }

    /** The value of the characters between a string's quotes. */
    static String value(String raw) {
        if (raw.indexOf('\\') < 0) {
            return raw;
        }
        StringBuilder out = new StringBuilder(raw.length());
        int i = 0;
        while (i < raw.length()) {
            int length = raw.charAt(i) == '\\' ? escapeLength(raw, i) : 0;
            if (length == 0) {
                out.append(raw.charAt(i));
                length = 1;
            } else if (length == 2) {
                out.append(ESCAPED.charAt(ESCAPES.indexOf(raw.charAt(i + 1))));
            } else if (raw.charAt(i + 2) == '{') {
                out.appendCodePoint(hex(raw, i + 3, i + length - 1));
            } else {
                for (int unit = i; unit < i + length; unit += 6) {
                    out.append((char) fixedWidthUnit(raw, unit));
                }
            }
            i += length;
        }
        return out.toString();
    }

    /** The value of the characters between a block string's quotes: BlockStringValue in the specification. */
    static String blockValue(String raw) {
        String text = raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
        int commonIndent = Integer.MAX_VALUE;
        int first = -1;
        int last = -1;
        for (int line = 0; line <= text.length(); ) {
            int end = lineEnd(text, line);
            int content = line;
            while (content < end && (text.charAt(content) == ' ' || text.charAt(content) == '\t')) {
                content++;
            }
            if (content < end) {
                commonIndent = line == 0 ? commonIndent : Math.min(commonIndent, content - line);
                first = first < 0 ? line : first;
                last = end;
            }
            line = end + 1;
        }
        return first < 0 ? "" : dedent(text, first, last, commonIndent).replace("\\\"\"\"", "\"\"\"");
    }

    private static String dedent(String text, int first, int last, int indent) {
        int end = lineEnd(text, first);
        String firstLine = text.substring(first == 0 ? 0 : first + indent, end);
        if (end == last) {
            return firstLine;
        }
        StringBuilder out = new StringBuilder(last - first).append(firstLine);
        while (end < last) {
            int line = end + 1;
            end = lineEnd(text, line);
            out.append('\n').append(text, line + Math.min(indent, end - line), end);
        }
        return out.toString();
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private static int fixedWidthUnit(String text, int backslash) {
        boolean fits = text.startsWith("\\u", backslash) && backslash + 6 <= text.length();
        return fits ? hex(text, backslash + 2, backslash + 6) : -1;
    }

    /** The code point that hexadecimal digits spell, or -1. */
    private static int hex(String text, int from, int to) {
        int value = from < to ? 0 : -1;
        for (int i = from; i < to; i++) {
            int digit = hexDigit(text.charAt(i));
            value = value * 16 + digit;
            if (digit < 0 || value > Character.MAX_CODE_POINT) {
                return -1;
            }
        }
        return value;
    }

    private static int hexDigit(char c) {
        return c < 128 ? Character.digit(c, 16) : -1;
    }
}
