package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.Span;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Finds the next larger part of a GraphQL or JSON text around a selection, as a pure function. */
final class EnclosingRanges {
    private EnclosingRanges() {}

    /** @param key where the {@code key:} before the bracket starts, or -1 */
    private record Opened(int offset, int key) {}

    /**
     * The smallest of these that holds more than the selection: a word, a string's content, a token, a key with its
     * value, what is between brackets, that with the brackets, a node of the syntax tree, and the whole text.
     */
    static Span around(String text, Span selection, boolean graphQl) {
        List<Span> ranges = new ArrayList<>();
        Consumer<Span> offer = range -> {
            if (range.touches(selection.start()) && range.touches(selection.end()) && !range.equals(selection)) {
                ranges.add(range);
            }
        };
        Span word = Occurrences.wordAt(text, selection.start());
        offer.accept(word);
        offerTokens(text, !graphQl, offer);
        if (graphQl) {
            int inside = selection.start() == selection.end() ? word.start() : selection.start();
            Cursor cursor = Walker.at(null, Parser.parse(text).document(), inside);
            offer.accept(Span.of(cursor.node()));
            cursor.ancestors().forEach(node -> offer.accept(Span.of(node)));
        }
        return ranges.stream()
                .min(Comparator.comparingInt(range -> range.end() - range.start()))
                .orElse(new Span(0, text.length()));
    }

    /** In GraphQL, what follows a colon may be more than one token, so the syntax tree has the members there. */
    private static void offerTokens(String text, boolean withMembers, Consumer<Span> offer) {
        Deque<Opened> open = new ArrayDeque<>();
        Lexer lexer = new Lexer(text);
        int previous = -1;
        int key = -1;
        for (TokenKind kind = lexer.next(); kind != TokenKind.END; kind = lexer.next()) {
            int start = lexer.start();
            int end = lexer.end();
            switch (kind) {
                case BRACE_OPEN, BRACKET_OPEN, PAREN_OPEN -> open.push(new Opened(start, key));
                case BRACE_CLOSE, BRACKET_CLOSE, PAREN_CLOSE -> {
                    Opened partner = open.poll();
                    if (partner != null) {
                        offer.accept(stripped(text, partner.offset() + 1, start));
                        offer.accept(new Span(partner.offset(), end));
                        offer.accept(new Span(partner.key() < 0 ? partner.offset() : partner.key(), end));
                    }
                }
                case STRING, BLOCK_STRING, NAME, INT, FLOAT, COMMENT -> {
                    int quotes = kind == TokenKind.BLOCK_STRING ? 3 : kind == TokenKind.STRING ? 1 : 0;
                    if (end - start > 2 * quotes) {
                        offer.accept(new Span(start + quotes, end - quotes));
                    }
                    offer.accept(new Span(start, end));
                    offer.accept(new Span(key < 0 ? start : key, end));
                }
                default -> {}
            }
            key = withMembers && kind == TokenKind.COLON ? previous : -1;
            previous = start;
        }
    }

    private static Span stripped(String text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        while (start < end && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return new Span(start, end);
    }
}
