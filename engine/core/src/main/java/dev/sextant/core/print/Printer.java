package dev.sextant.core.print;

import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Value;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import java.util.function.BiFunction;

/** Prints nodes as GraphQL text. Parsing what it prints gives an equal tree. */
public final class Printer {
    private Printer() {}

    /** The node indented by two spaces, wrapped at 80 columns, with no line break at the end. */
    public static String print(Node node) {
        return print(node, 2);
    }

    /** The node with the given number of spaces for each level, from 0 to 16. */
    public static String print(Node node, int indent) {
        return print(node, spaces(indent));
    }

    /**
     * The node with the given text for each level, such as a tab, which counts as two columns. The result can be parsed
     * if that text is made of spaces and tabs.
     */
    public static String print(Node node, String indent) {
        return Renderer.render(new Layout(Trivia.none(), true).of(node), indent);
    }

    /** The node on one line, with only the spaces that keep tokens apart. */
    public static String compact(Node node) {
        return joinTokens(node, (left, right) -> isWord(left) && isWord(right) ? " " : "");
    }

    /** A value on one line, spaced for reading, as messages and introspection show it. */
    public static String inline(Value value) {
        return joinTokens(value, (left, right) -> {
            boolean tight = left == TokenKind.DOLLAR
                    || left == TokenKind.BRACKET_OPEN
                    || right == TokenKind.BRACKET_CLOSE
                    || right == TokenKind.COLON
                    || (left == TokenKind.BRACE_OPEN && right == TokenKind.BRACE_CLOSE);
            boolean spaced = left == TokenKind.COLON || left == TokenKind.BRACE_OPEN || right == TokenKind.BRACE_CLOSE;
            return tight ? "" : spaced ? " " : ", ";
        });
    }

    static String spaces(int indent) {
        if (indent < 0 || indent > 16) {
            throw new IllegalArgumentException("The indent must be from 0 to 16, not " + indent + ".");
        }
        return " ".repeat(indent);
    }

    private static String joinTokens(Node node, BiFunction<TokenKind, TokenKind, String> separator) {
        String text = Renderer.render(new Layout(Trivia.none(), false).of(node), "");
        StringBuilder out = new StringBuilder(text.length());
        Lexer lexer = new Lexer(text);
        TokenKind previous = null;
        for (TokenKind kind = lexer.next(); kind != TokenKind.END; kind = lexer.next()) {
            out.append(previous == null ? "" : separator.apply(previous, kind))
                    .append(text, lexer.start(), lexer.end());
            previous = kind;
        }
        return out.toString();
    }

    private static boolean isWord(TokenKind kind) {
        return kind == TokenKind.NAME || kind == TokenKind.INT || kind == TokenKind.FLOAT || kind == TokenKind.STRING;
    }
}
