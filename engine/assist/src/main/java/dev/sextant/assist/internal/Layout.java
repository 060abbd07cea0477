package dev.sextant.assist.internal;

import dev.sextant.assist.text.Indentation;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how a text is laid out around an offset. */
public record Layout(String text) {
    private static final Pattern FIRST_INDENT = Pattern.compile("\\{[ \\t]*\\n(\\t| {1,8})[\\w.]");

    /** One level of indentation, as the text has it. */
    public String step() {
        Matcher first = FIRST_INDENT.matcher(text);
        return first.find() ? first.group(1) : "  ";
    }

    public String indent(int offset) {
        return Indentation.at(text, offset);
    }

    /** Whether nothing but separators comes before an offset on its line. */
    public boolean startsLine(int offset) {
        int before = separatorsBefore(offset);
        return before == 0 || charAt(before - 1) == '\n';
    }

    /** Whether nothing but separators and a comment comes after an offset on its line. */
    public boolean endsLine(int offset) {
        char next = charAt(separatorsAfter(offset));
        return next == '\n' || next == '\r' || next == '#';
    }

    /** The offset of the line break at or after an offset, or the end of the text. */
    public int lineEnd(int offset) {
        int at = offset;
        while (charAt(at) != '\n' && charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    public int separatorsBefore(int offset) {
        int at = offset;
        while (isSeparator(charAt(at - 1))) {
            at--;
        }
        return at;
    }

    public int separatorsAfter(int offset) {
        int at = offset;
        while (isSeparator(charAt(at))) {
            at++;
        }
        return at;
    }

    /** Outside the text there are line breaks. */
    public char charAt(int offset) {
        return offset < 0 || offset >= text.length() ? '\n' : text.charAt(offset);
    }

    /** Whether two characters would become one token, or an invalid one, without a space between them. */
    public static boolean wouldJoin(char left, char right) {
        return isWordPart(left) && isWordPart(right);
    }

    private static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    private static boolean isSeparator(char c) {
        return c == ' ' || c == '\t' || c == ',';
    }
}
