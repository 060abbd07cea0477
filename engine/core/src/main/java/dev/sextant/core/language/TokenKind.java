package dev.sextant.core.language;

/** The kinds of token. Commas, white space and the byte order mark are not tokens. */
public enum TokenKind {
    /** {@code !} */
    BANG("\"!\""),
    /** {@code $} */
    DOLLAR("\"$\""),
    /** {@code &} */
    AMPERSAND("\"&\""),
    /** {@code (} */
    PAREN_OPEN("\"(\""),
    /** {@code )} */
    PAREN_CLOSE("\")\""),
    /** {@code ...} */
    SPREAD("\"...\""),
    /** {@code :} */
    COLON("\":\""),
    /** {@code =} */
    EQUALS("\"=\""),
    /** {@code @} */
    AT("\"@\""),
    /** {@code [} */
    BRACKET_OPEN("\"[\""),
    /** {@code ]} */
    BRACKET_CLOSE("\"]\""),
    /** An opening brace. */
    BRACE_OPEN("\"{\""),
    /** A closing brace. */
    BRACE_CLOSE("\"}\""),
    /** {@code |} */
    PIPE("\"|\""),
    /** A name or a keyword. */
    NAME("a name"),
    /** An integer. */
    INT("a number"),
    /** A number with a fraction or an exponent. */
    FLOAT("a number"),
    /** A string on one line. */
    STRING("a string"),
    /** A string between triple quotes. */
    BLOCK_STRING("a string"),
    /** From {@code #} to the end of the line. */
    COMMENT("a comment"),
    /** Characters that start no token. */
    INVALID("a stray character"),
    /** The end of the text. */
    END("the end of the text");

    private final String description;

    TokenKind(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    boolean opens() {
        return this == BRACE_OPEN || this == PAREN_OPEN || this == BRACKET_OPEN;
    }

    boolean closes() {
        return this == BRACE_CLOSE || this == PAREN_CLOSE || this == BRACKET_CLOSE;
    }

    TokenKind closer() {
        return switch (this) {
            case BRACE_OPEN -> BRACE_CLOSE;
            case PAREN_OPEN -> PAREN_CLOSE;
            case BRACKET_OPEN -> BRACKET_CLOSE;
            default -> throw new IllegalStateException(this + " opens nothing");
        };
    }
}
