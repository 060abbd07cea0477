package dev.sextant.assist.highlight;

import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the role of each token in one pass over the text. Punctuation has none. */
public final class Roles {
    private static final Set<String> KEYWORDS = Set.of("query", "mutation", "subscription", "fragment", "on");

    private final String text;
    private final Lexer lexer;
    private TokenKind previous = TokenKind.END;
    private boolean afterOn;
    private int braces;
    private int parentheses;
    private boolean inVariableType;

    /** Receives the tokens, in order. */
    @FunctionalInterface
    public interface Sink {
        /** Takes the token from {@code start} up to {@code end}. */
        void token(int start, int end, Role role);
    }

    private Roles(String text) {
        this.text = text;
        this.lexer = new Lexer(text);
    }

    /** Reports every token that has a role. The text need not be valid. */
    public static void scan(String text, Sink sink) {
        new Roles(text).scan(sink);
    }

    private void scan(Sink sink) {
        for (TokenKind token = lexer.next(); token != TokenKind.END; token = lexer.next()) {
            Role role = roleOf(token);
            if (role != null) {
                sink.token(lexer.start(), lexer.end(), role);
            }
            if (token != TokenKind.COMMENT) {
                afterOn = role == Role.KEYWORD && word().equals("on");
                previous = token;
                nest(token);
            }
        }
    }

    private @Nullable Role roleOf(TokenKind token) {
        return switch (token) {
            case COMMENT -> Role.COMMENT;
            case STRING, BLOCK_STRING, INT, FLOAT -> Role.LITERAL;
            case DOLLAR -> Role.VARIABLE;
            case AT -> Role.DIRECTIVE;
            case NAME -> roleOfName();
            default -> null;
        };
    }

    private Role roleOfName() {
        if (previous == TokenKind.DOLLAR || previous == TokenKind.AT) {
            return previous == TokenKind.DOLLAR ? Role.VARIABLE : Role.DIRECTIVE;
        }
        if (afterOn || inVariableType) {
            return Role.TYPE;
        }
        if (parentheses > 0) {
            return new Lexer(text, lexer.end()).next() == TokenKind.COLON ? Role.ARGUMENT : Role.LITERAL;
        }
        if (previous == TokenKind.SPREAD) {
            return word().equals("on") ? Role.KEYWORD : Role.DEFINITION;
        }
        if (braces > 0) {
            return Role.FIELD;
        }
        return KEYWORDS.contains(word()) ? Role.KEYWORD : Role.DEFINITION;
    }

    private void nest(TokenKind token) {
        switch (token) {
            case BRACE_OPEN -> braces++;
            case BRACE_CLOSE -> braces = Math.max(0, braces - 1);
            case PAREN_OPEN -> parentheses++;
            case PAREN_CLOSE -> parentheses = Math.max(0, parentheses - 1);
            default -> {}
        }
        inVariableType = switch (token) {
            case COLON -> braces == 0 && parentheses == 1;
            case BRACKET_OPEN -> inVariableType;
            default -> false;
        };
    }

    private String word() {
        return text.substring(lexer.start(), lexer.end());
    }
}
