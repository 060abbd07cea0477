package dev.sextant.client.schema;

import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import java.util.regex.Pattern;

/** What a text is, judged by how it starts. */
public enum FileContent {
    /** Nothing, or only comments. */
    EMPTY,
    /** A web page, or other markup. */
    HTML,
    /** A JSON object or list. */
    JSON,
    /** Type system definitions. */
    SDL,
    /** Operations or fragments. */
    OPERATIONS,
    /** None of the others. */
    UNKNOWN;

    private static final Pattern MARKUP_START = Pattern.compile("\\s*+<");
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?://.*+\\s*+)*+(\\[|\\{\\s*+\"|\\{}\\s*+\\z)");

    /** Looks at no more than the first token after any comments and descriptions. */
    public static FileContent of(String text) {
        if (MARKUP_START.matcher(text).lookingAt()) {
            return HTML;
        }
        if (JSON_START.matcher(text).lookingAt()) {
            return JSON;
        }
        var lexer = new Lexer(text);
        TokenKind token = lexer.next();
        while (token == TokenKind.COMMENT || token == TokenKind.STRING || token == TokenKind.BLOCK_STRING) {
            token = lexer.next();
        }
        return switch (text.substring(lexer.start(), lexer.end())) {
            case "" -> EMPTY;
            case "{", "query", "mutation", "subscription", "fragment" -> OPERATIONS;
            case "schema", "scalar", "type", "interface", "union", "enum", "input", "directive", "extend" -> SDL;
            default -> UNKNOWN;
        };
    }
}
