package dev.sextant.core.language;

import org.jspecify.annotations.Nullable;

/**
 * Splits text into tokens, one for each call of {@link #next()}, without allocating. It never fails: a malformed token
 * comes back as the kind that was probably meant, so that highlighting and parsing can go on.
 */
public final class Lexer {
    private static final boolean[] IN_NAME = new boolean[128];

    static {
        for (char c = 0; c < IN_NAME.length; c++) {
            IN_NAME[c] = isNameStart(c) || isDigit(c);
        }
    }

    private final String text;
    private int start;
    private int end;
    private int nameHash;
    private @Nullable Flaw flaw;

    /** A lexer at the start of a text. */
    public Lexer(String text) {
        this(text, 0);
    }

    /** A lexer at an offset, which must not lie inside a token. */
    public Lexer(String text, int offset) {
        this.text = text;
        this.start = offset;
        this.end = offset;
    }

    /** Moves to the next token. At the end of the text, and from then on, that is {@link TokenKind#END}. */
    public TokenKind next() {
        flaw = null;
        start = skipIgnored(end);
        end = start;
        if (start == text.length()) {
            return TokenKind.END;
        }
        char c = text.charAt(end++);
        return switch (c) {
            case '!' -> TokenKind.BANG;
            case '$' -> TokenKind.DOLLAR;
            case '&' -> TokenKind.AMPERSAND;
            case '(' -> TokenKind.PAREN_OPEN;
            case ')' -> TokenKind.PAREN_CLOSE;
            case ':' -> TokenKind.COLON;
            case '=' -> TokenKind.EQUALS;
            case '@' -> TokenKind.AT;
            case '[' -> TokenKind.BRACKET_OPEN;
            case ']' -> TokenKind.BRACKET_CLOSE;
            case '{' -> TokenKind.BRACE_OPEN;
            case '}' -> TokenKind.BRACE_CLOSE;
            case '|' -> TokenKind.PIPE;
            case '#' -> comment();
            case '.' -> spread();
            case '"' -> text.startsWith("\"\"", end) ? blockString() : string();
            default -> isNameStart(c) ? name() : c == '-' || isDigit(c) ? number() : stray(c);
        };
    }

    /** The offset of the current token's first character. */
    public int start() {
        return start;
    }

    /** The offset after the current token's last character. */
    public int end() {
        return end;
    }

    @Nullable
    Flaw flaw() {
        return flaw;
    }

    /** A hash of the current token, if that is a name. */
    int nameHash() {
        return nameHash;
    }

    private int skipIgnored(int from) {
        int i = from;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c != ' ' && c != '\n' && c != ',' && c != '\t' && c != '\r' && c != '\uFEFF') {
                break;
            }
            i++;
        }
        return i;
    }

    private TokenKind name() {
        int i = start;
        int hash = 0;
        for (char c = charAt(i); c < IN_NAME.length && IN_NAME[c]; c = charAt(++i)) {
            hash = 31 * hash + c;
        }
        end = i;
        nameHash = hash;
        return TokenKind.NAME;
    }

    private TokenKind comment() {
        while (!atLineEnd(end)) {
            end = pastCharacter(end);
        }
        return TokenKind.COMMENT;
    }

    private TokenKind spread() {
        while (charAt(end) == '.' && end - start < 3) {
            end++;
        }
        if (end - start == 3) {
            return TokenKind.SPREAD;
        }
        flaw = new Flaw(
                "Unexpected \"" + text.substring(start, end) + "\". A fragment starts with three dots.",
                start,
                end,
                "...");
        return end - start == 2 ? TokenKind.SPREAD : TokenKind.INVALID;
    }

    private TokenKind number() {
        end = charAt(start) == '-' ? start + 1 : start;
        if (charAt(end) == '0' && isDigit(charAt(end + 1))) {
            report("A number cannot have a leading zero.", end + 1, end + 2);
        }
        digits();
        TokenKind kind = TokenKind.INT;
        if (charAt(end) == '.') {
            kind = TokenKind.FLOAT;
            end++;
            digits();
        }
        if (charAt(end) == 'e' || charAt(end) == 'E') {
            kind = TokenKind.FLOAT;
            end += charAt(end + 1) == '+' || charAt(end + 1) == '-' ? 2 : 1;
            digits();
        }
        if (charAt(end) == '.' || isNameStart(charAt(end))) {
            report("A number cannot be followed directly by " + Characters.describe(text, end) + ".", end, end + 1);
            while (charAt(end) == '.' || isNameStart(charAt(end)) || isDigit(charAt(end))) {
                end++;
            }
        }
        return kind;
    }

    private void digits() {
        if (!isDigit(charAt(end))) {
            report("Expected a digit in this number, found " + Characters.describe(text, end) + ".", end, end);
        }
        while (isDigit(charAt(end))) {
            end++;
        }
    }

    private TokenKind string() {
        int i = end;
        while (!atLineEnd(i)) {
            char c = text.charAt(i);
            if (c == '"') {
                end = i + 1;
                return TokenKind.STRING;
            }
            i = c == '\\' ? pastEscape(i) : pastCharacter(i);
        }
        report(
                "This string is not closed before the end of the line. Add a \", or use \"\"\" for several lines.",
                i,
                i);
        // What follows an unclosed string is most likely the code around it, so give the first bracket back.
        while (end < i && ")]}".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return TokenKind.STRING;
    }

    private int pastEscape(int backslash) {
        int length = StringLiterals.escapeLength(text, backslash);
        if (length > 0) {
            return backslash + length;
        }
        String advice = charAt(backslash + 1) == 'u'
                ? "This is not the escape of a Unicode scalar value. Write \\u00E9, \\u{1F600} or a whole surrogate pair."
                : "A backslash cannot be followed by " + Characters.describe(text, backslash + 1)
                        + ". Write \\\\ for a backslash.";
        report(advice, backslash, Math.min(backslash + 2, text.length()));
        return backslash + 1;
    }

    private TokenKind blockString() {
        int i = pastProse(start + 3);
        while (i < text.length()) {
            if (text.startsWith("\"\"\"", i)) {
                end = i + 3;
                return TokenKind.BLOCK_STRING;
            }
            i = pastProse(text.startsWith("\\\"\"\"", i) ? i + 4 : pastCharacter(i));
        }
        end = i;
        report("A block string is never closed. Add \"\"\" where it should end.", end, end);
        return TokenKind.BLOCK_STRING;
    }

    /** Most of a schema's text goes through this loop. */
    private int pastProse(int from) {
        String all = text;
        int length = all.length();
        for (int i = from; i < length; i++) {
            char c = all.charAt(i);
            if (c == '"' || c == '\\' || c >= Character.MIN_SURROGATE) {
                return i;
            }
        }
        return length;
    }

    private int pastCharacter(int i) {
        char c = text.charAt(i);
        if (!Character.isSurrogate(c)) {
            return i + 1;
        }
        if (Character.isSurrogatePair(c, charAt(i + 1))) {
            return i + 2;
        }
        report(Characters.describe(text, i) + " is half of a surrogate pair, not a character.", i, i + 1);
        return i + 1;
    }

    private TokenKind stray(char c) {
        if (Characters.isQuote(c)) {
            return misquotedString();
        }
        end = start + Character.charCount(text.codePointAt(start));
        while (end < text.length() && text.charAt(end) == c) {
            end++;
        }
        String found = "Unexpected " + Characters.describe(text, start) + ".";
        flaw = Characters.isInvisible(c)
                ? new Flaw(found + " Replace it with an ordinary space.", start, end, " ".repeat(end - start))
                : new Flaw(found + (c == '/' ? " A comment starts with \"#\"." : ""), start, end);
        if (c == '/' && end - start > 1) {
            return comment();
        }
        return TokenKind.INVALID;
    }

    /** A string in the quotes of another language or of a word processor is one mistake, not one for each word. */
    private TokenKind misquotedString() {
        int close = end;
        while (!atLineEnd(close) && !Characters.isQuote(text.charAt(close))) {
            close++;
        }
        String message = "Unexpected " + Characters.describe(text, start) + ". Strings take straight double quotes.";
        if (atLineEnd(close)) {
            flaw = new Flaw(message, start, end, "\"");
            return TokenKind.INVALID;
        }
        end = close + 1;
        flaw = new Flaw(message, start, end, "\"" + text.substring(start + 1, close) + "\"");
        return TokenKind.STRING;
    }

    private void report(String message, int from, int to) {
        if (flaw == null) {
            flaw = new Flaw(message, from, to);
        }
    }

    private boolean atLineEnd(int i) {
        return i >= text.length() || text.charAt(i) == '\n' || text.charAt(i) == '\r';
    }

    private char charAt(int i) {
        return i < text.length() ? text.charAt(i) : '\0';
    }

    private static boolean isNameStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
