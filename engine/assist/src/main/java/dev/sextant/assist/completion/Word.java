package dev.sextant.assist.completion;

import dev.sextant.assist.text.Span;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;

/**
 * The name that is being typed, which may be empty so far, and the tokens around it.
 *
 * @param previous the kind of the token before it, or {@code END}
 * @param previousSpan the place of that token
 * @param bracket the innermost open bracket, or {@code END}
 * @param inParentheses whether any of the open brackets is a parenthesis
 */
record Word(
        Span span, TokenKind previous, Span previousSpan, TokenKind next, TokenKind bracket, boolean inParentheses) {

    /** The word at a caret; empty in a string, a number or a comment. */
    static Optional<Word> at(String text, int caret) {
        Lexer lexer = new Lexer(text);
        Deque<TokenKind> open = new ArrayDeque<>();
        TokenKind previous = TokenKind.END;
        Span previousSpan = new Span(0, 0);
        Span span = new Span(caret, caret);
        for (TokenKind token = lexer.next(); token != TokenKind.END && lexer.start() < caret; token = lexer.next()) {
            if (lexer.end() >= caret && token == TokenKind.NAME) {
                span = new Span(lexer.start(), lexer.end());
            } else if (lexer.end() > caret || (lexer.end() == caret && takesMore(token))) {
                return Optional.empty();
            } else if (token != TokenKind.COMMENT) {
                previous = token;
                previousSpan = new Span(lexer.start(), lexer.end());
                nest(token, open);
            }
        }
        return Optional.of(new Word(
                span,
                previous,
                previousSpan,
                new Lexer(text, span.end()).next(),
                open.isEmpty() ? TokenKind.END : open.element(),
                open.contains(TokenKind.PAREN_OPEN)));
    }

    /** Whether the tokens suggest the name of an argument or an input field that has no colon yet. */
    boolean lacksColon() {
        return inParentheses
                && bracket != TokenKind.BRACKET_OPEN
                && next != TokenKind.COLON
                && !Set.of(TokenKind.COLON, TokenKind.DOLLAR, TokenKind.AT, TokenKind.EQUALS)
                        .contains(previous);
    }

    private static boolean takesMore(TokenKind token) {
        return switch (token) {
            case COMMENT, STRING, BLOCK_STRING, INT, FLOAT, INVALID -> true;
            default -> false;
        };
    }

    private static void nest(TokenKind token, Deque<TokenKind> open) {
        switch (token) {
            case BRACE_OPEN, PAREN_OPEN, BRACKET_OPEN -> open.push(token);
            case BRACE_CLOSE, PAREN_CLOSE, BRACKET_CLOSE -> open.poll();
            default -> {}
        }
    }
}
