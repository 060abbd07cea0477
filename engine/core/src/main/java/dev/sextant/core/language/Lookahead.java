package dev.sextant.core.language;

/** Reads the tokens after the current one without moving the parser, for error recovery and old syntax. */
final class Lookahead {
    /** Bounds the search, so that a text full of errors still parses in linear time. */
    private static final int REACH = 200;

    private final String text;
    private final Lexer lexer;

    Lookahead(String text, int offset) {
        this.text = text;
        this.lexer = new Lexer(text, offset);
    }

    Lexer lexer() {
        return lexer;
    }

    /** The text of the token that {@link #next} gave last. */
    String text() {
        return text.substring(lexer.start(), lexer.end());
    }

    TokenKind next() {
        TokenKind kind = lexer.next();
        while (kind == TokenKind.COMMENT) {
            kind = lexer.next();
        }
        return kind;
    }

    /** Whether the first closing bracket that belongs to no opening one ahead is of the given kind. */
    boolean findsUnmatched(TokenKind closer) {
        int depth = 0;
        for (int i = 0; i < REACH; i++) {
            TokenKind kind = next();
            if (kind == TokenKind.END || (kind.closes() && depth == 0)) {
                return kind == closer;
            }
            depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
        }
        return false;
    }
}
