package dev.sextant.assist.text;

import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import java.util.Optional;

/** Types brackets and quotes in pairs, in GraphQL or JSON. Where a key is just to be inserted, there is no edit. */
public final class Pairs {
    private static final String OPENING = "{([\"";
    private static final String CLOSING = "})]\"";

    private Pairs() {}

    /**
     * What typing a character does. An opening one brings its partner, or wraps the selection; a closing one steps over
     * its like, also on a later line. Neither happens in a string or a comment, or if the text lacks that bracket.
     */
    public static Optional<CaretEdit> type(String text, Span selection, char typed) {
        int pair = Math.max(OPENING.indexOf(typed), CLOSING.indexOf(typed));
        if (pair < 0) {
            return Optional.empty();
        }
        // Whoever selects everything and types a brace is starting a new query.
        if (selection.start() == 0 && selection.end() == text.length() && !text.isEmpty()) {
            return type("", new Span(0, 0), typed)
                    .map(fresh -> new CaretEdit(
                            new TextEdit(0, text.length(), fresh.edit().replacement()), fresh.caret()));
        }
        int caret = selection.start();
        Surroundings here = Surroundings.of(text, caret, OPENING.charAt(pair), CLOSING.charAt(pair));
        boolean opens = typed == OPENING.charAt(pair);
        if (selection.end() > caret) {
            return opens && !here.inText()
                    ? Optional.of(new CaretEdit(
                            new TextEdit(caret, selection.end(), typed + selection.in(text) + CLOSING.charAt(pair)),
                            selection.end() + 1))
                    : Optional.empty();
        }
        if (here.inText()) {
            return typed == '"' && here.atClosingQuote() ? stepTo(caret + 1) : Optional.empty();
        }
        return opens ? open(text, caret, pair, here) : close(text, caret, typed, here);
    }

    /** Backspace between an empty pair takes both. */
    public static Optional<CaretEdit> erase(String text, int caret) {
        int pair = caret > 0 && caret < text.length() ? OPENING.indexOf(text.charAt(caret - 1)) : -1;
        if (pair < 0
                || text.charAt(caret) != CLOSING.charAt(pair)
                || Surroundings.of(text, caret - 1, ' ', ' ').inText()) {
            return Optional.empty();
        }
        return Optional.of(CaretEdit.after(new TextEdit(caret - 1, caret + 1, "")));
    }

    private static Optional<CaretEdit> open(String text, int caret, int pair, Surroundings here) {
        char next = caret < text.length() ? text.charAt(caret) : ' ';
        char previous = caret > 0 ? text.charAt(caret - 1) : ' ';
        boolean room = Character.isWhitespace(next) || "})],".indexOf(next) >= 0;
        boolean wanted = OPENING.charAt(pair) == '"'
                ? previous != '"' && !Character.isLetterOrDigit(previous)
                : here.unclosed() >= 0;
        String both = "" + OPENING.charAt(pair) + CLOSING.charAt(pair);
        return room && wanted
                ? Optional.of(new CaretEdit(new TextEdit(caret, caret, both), caret + 1))
                : Optional.empty();
    }

    private static Optional<CaretEdit> close(String text, int caret, char typed, Surroundings here) {
        int next = caret;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        if (here.unclosed() > 0 || next == text.length() || text.charAt(next) != typed) {
            return Indentation.closeBracket(text, caret, String.valueOf(typed)).map(CaretEdit::after);
        }
        int line = text.lastIndexOf('\n', caret - 1) + 1;
        int nextLine = text.lastIndexOf('\n', next) + 1;
        if (nextLine > line && text.substring(line, caret).isBlank()) {
            return Optional.of(new CaretEdit(new TextEdit(line, nextLine, ""), line + next - nextLine + 1));
        }
        boolean spacedTwice = next > caret && nextLine == line && text.charAt(caret - 1) == ' ';
        return spacedTwice ? Optional.of(new CaretEdit(new TextEdit(caret, next, ""), caret + 1)) : stepTo(next + 1);
    }

    private static Optional<CaretEdit> stepTo(int offset) {
        return Optional.of(new CaretEdit(new TextEdit(offset, offset, ""), offset));
    }

    /**
     * What the tokens say about a caret.
     *
     * @param unclosed the count of one kind of opening bracket in the whole text, less that of its partner
     */
    private record Surroundings(boolean inText, boolean atClosingQuote, int unclosed) {
        static Surroundings of(String text, int caret, char opening, char closing) {
            Lexer lexer = new Lexer(text);
            int unclosed = 0;
            for (TokenKind token = lexer.next(); token != TokenKind.END; token = lexer.next()) {
                boolean string = token == TokenKind.STRING || token == TokenKind.BLOCK_STRING;
                int quotes = token == TokenKind.STRING ? 1 : 3;
                boolean closed =
                        string && lexer.end() - lexer.start() >= 2 * quotes && text.charAt(lexer.end() - 1) == '"';
                if (!string && token != TokenKind.COMMENT) {
                    char first = text.charAt(lexer.start());
                    unclosed += first == opening ? 1 : first == closing ? -1 : 0;
                } else if (lexer.start() < caret && caret < lexer.end() + (closed ? 0 : 1)) {
                    boolean escaped = text.charAt(caret - 1) == '\\' && !text.startsWith("\\\\", caret - 2);
                    return new Surroundings(true, closed && caret >= lexer.end() - quotes && !escaped, 0);
                }
            }
            return new Surroundings(false, false, unclosed);
        }
    }
}
