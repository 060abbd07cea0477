package dev.sextant.core.language;

/** Reads on without moving the parser. Only error recovery needs to. */
final class Lookahead {
    /** Bounds the search, so that a text full of errors still parses in linear time. */
    private static final int REACH = 200;

    private final Lexer lexer;

    Lookahead(String text, int offset) {
        this.lexer = new Lexer(text, offset);
    }

    Lexer lexer() {
        return lexer;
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
