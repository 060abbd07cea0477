package dev.sextant.assist.text;

import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The pairs of brackets in a GraphQL or JSON text. Those in strings and comments, and those with no partner, are not. */
public final class Brackets {
    private final List<Pair> pairs;

    /**
     * Two brackets that belong together. Lines count from 0.
     *
     * @param open the offset of the opening one
     * @param close the offset of the closing one
     * @param openLine the line of the opening one
     * @param closeLine the line of the closing one
     */
    public record Pair(int open, int close, int openLine, int closeLine) {}

    private record Opened(char bracket, int offset, int line) {}

    private Brackets(List<Pair> pairs) {
        this.pairs = pairs;
    }

    /** Finds the pairs, in one pass. */
    public static Brackets of(String text) {
        List<Pair> pairs = new ArrayList<>();
        Deque<Opened> open = new ArrayDeque<>();
        Lexer lexer = new Lexer(text);
        int line = 0;
        int counted = 0;
        while (lexer.next() != TokenKind.END) {
            for (; counted < lexer.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            char first = text.charAt(lexer.start());
            int closes = "})]".indexOf(first);
            if ("{([".indexOf(first) >= 0) {
                open.push(new Opened(first, lexer.start(), line));
            } else if (closes >= 0) {
                // A brace also ends whatever was left open inside it.
                while (first == '}' && !open.isEmpty() && open.element().bracket() != '{') {
                    open.pop();
                }
                if (!open.isEmpty() && open.element().bracket() == "{([".charAt(closes)) {
                    Opened partner = open.pop();
                    pairs.add(new Pair(partner.offset(), lexer.start(), partner.line(), line));
                }
            }
        }
        return new Brackets(pairs);
    }

    /** The pair with a bracket just before a caret, or else just after it. */
    public Optional<Pair> at(int caret) {
        return withBracketAt(caret - 1).or(() -> withBracketAt(caret));
    }

    /** The innermost pair around a caret. */
    public Optional<Pair> around(int caret) {
        return pairs.stream()
                .filter(pair -> pair.open() < caret && caret <= pair.close())
                .findFirst();
    }

    /** The pairs that have lines between their brackets, by the line on which they open; of several, the longest. */
    public Map<Integer, Pair> folds() {
        Map<Integer, Pair> folds = new TreeMap<>();
        for (Pair pair : pairs) {
            if (pair.closeLine() - pair.openLine() > 1) {
                folds.merge(
                        pair.openLine(), pair, (inner, outer) -> outer.closeLine() > inner.closeLine() ? outer : inner);
            }
        }
        return folds;
    }

    private Optional<Pair> withBracketAt(int offset) {
        return pairs.stream()
                .filter(pair -> pair.open() == offset || pair.close() == offset)
                .findFirst();
    }
}
