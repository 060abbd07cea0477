package dev.sextant.core.print;

import static dev.sextant.core.print.Doc.HARD_LINE;
import static dev.sextant.core.print.Doc.SOFT_LINE;
import static dev.sextant.core.print.Doc.concat;
import static dev.sextant.core.print.Doc.group;
import static dev.sextant.core.print.Doc.indent;
import static dev.sextant.core.print.Doc.line;
import static dev.sextant.core.print.Doc.text;

import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Value;
import dev.sextant.core.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Lays out lists of nodes, with the comments between them. A comment stays above the node that follows it, or after the
 * node on whose line it stood. One in the middle of a node moves to the next list inside that node, or else after it.
 */
final class Sequences {
    private final Trivia trivia;

    Sequences(Trivia trivia) {
        this.trivia = trivia;
    }

    /** What stands before the first node and between nodes, and whether blank lines between nodes are kept. */
    record Separators(Doc first, Doc between, boolean keepsBlankLines) {}

    /** One node a line, between braces. */
    <T extends Node> Doc block(List<T> nodes, Function<T, Doc> layout) {
        Doc lines = of(nodes, closerOf(nodes), new Separators(HARD_LINE, HARD_LINE, true), layout);
        return concat(text("{"), indent(lines), HARD_LINE, text("}"));
    }

    /** Nodes in parentheses, on one line if they fit; nothing if there are none. */
    <T extends Node> Doc parenthesized(List<T> nodes, boolean keepsBlankLines, Function<T, Doc> layout) {
        if (nodes.isEmpty()) {
            return Doc.EMPTY;
        }
        Doc entries = of(nodes, closerOf(nodes), new Separators(SOFT_LINE, line(", "), keepsBlankLines), layout);
        return group(text("("), indent(entries), SOFT_LINE, text(")"));
    }

    /** The parts of a list or object value, on one line if they fit. */
    <T extends Node> Doc bracketed(
            Value value, String open, Doc padding, List<T> nodes, String close, Function<T, Doc> layout) {
        Doc entries = of(nodes, value.end(), new Separators(padding, line(", "), false), layout);
        return group(text(open), indent(entries), nodes.isEmpty() ? SOFT_LINE : padding, text(close));
    }

    /** Names after a space, with the given text between them; if there are comments among them, as a {@link #column}. */
    <T extends Node> Doc row(List<T> nodes, String symbol, Doc between) {
        if (trivia.hasCommentBefore(endOf(nodes))) {
            return column(nodes, symbol);
        }
        return group(indent(
                of(nodes, endOf(nodes), new Separators(text(" "), between, false), node -> text(node.toString()))));
    }

    /** The interfaces after {@code implements}. As in Prettier, an ampersand follows its name, before any comment. */
    Doc interfaces(List<? extends Node> names) {
        List<Doc> parts = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Node name = names.get(i);
            parts.add(i == 0 ? text(" ") : line(" "));
            commentsInPlace(name.start(), parts);
            parts.add(text(name.toString()));
            if (i + 1 < names.size()) {
                parts.add(text(" &"));
                commentAfter(name, names.get(i + 1).start(), parts);
            }
        }
        return group(indent(concat(parts)));
    }

    /** A value or selection set in the middle of another node: as it was written if {@code # prettier-ignore} precedes it. */
    <T extends Node> Doc unlessIgnored(T node, Function<T, Doc> layout) {
        if (!trivia.hasIgnoreBefore(node)) {
            return layout.apply(node);
        }
        List<Doc> parts = new ArrayList<>();
        commentsInPlace(node.start(), parts);
        parts.add(text(trivia.takeVerbatim(node)));
        return concat(parts);
    }

    /** Names with a symbol between them, after a space. Where they break, each line starts with the symbol. */
    <T extends Node> Doc column(List<T> nodes, String symbol) {
        Separators separators =
                new Separators(new Doc.Line(" ", symbol + " "), new Doc.Line(" " + symbol + " ", symbol + " "), false);
        return group(indent(of(nodes, endOf(nodes), separators, node -> text(node.toString()))));
    }

    /**
     * The nodes with their separators, and the comments before the limit. If that is the last node's end, as in a list with
     * no closing bracket, the comments in that node are left to whatever encloses the list.
     */
    <T extends Node> Doc of(List<T> nodes, int limit, Separators separators, Function<T, Doc> layout) {
        List<Doc> parts = new ArrayList<>();
        boolean led = !separators.first().equals(Doc.EMPTY);
        Doc firstBreak = led ? HARD_LINE : Doc.EMPTY;
        int reach = limit > endOf(nodes) ? limit : 0;
        for (int i = 0; i < nodes.size(); i++) {
            T node = nodes.get(i);
            boolean last = i + 1 == nodes.size();
            int next = last ? reach : nodes.get(i + 1).start();
            boolean ignored = trivia.hasIgnoreBefore(node) || trivia.hasIgnoreAfter(node, next, last);
            commentsBefore(node.start(), firstBreak, parts);
            if (!parts.isEmpty() && separators.keepsBlankLines() && trivia.hasBlankLineBefore(node.start())) {
                parts.add(HARD_LINE);
            }
            boolean first = parts.isEmpty() || (i == 0 && led);
            parts.add(first ? separators.first() : separators.between());
            parts.add(ignored ? text(trivia.takeVerbatim(node)) : layout.apply(node));
            commentAfter(node, next, parts);
        }
        commentsBefore(reach, firstBreak, parts);
        return concat(parts);
    }

    /** The comments before an offset, each with a line break after it. */
    Doc commentLines(int offset) {
        List<Doc> parts = new ArrayList<>();
        commentsBefore(offset, Doc.EMPTY, parts);
        if (!parts.isEmpty()) {
            parts.add(HARD_LINE);
        }
        return concat(parts);
    }

    static int endOf(List<? extends Node> nodes) {
        return nodes.isEmpty() ? 0 : nodes.get(nodes.size() - 1).end();
    }

    private int closerOf(List<? extends Node> nodes) {
        return nodes.isEmpty() ? 0 : trivia.tokenAfter(nodes.get(nodes.size() - 1));
    }

    private void commentAfter(Node node, int limit, List<Doc> parts) {
        if (trivia.hasCommentOn(node, limit)) {
            parts.add(new Doc.Suffix(" " + trivia.takeComment().text().stripTrailing()));
        }
    }

    /** The comments before an offset. The first continues the current line, and each ends its own. */
    private void commentsInPlace(int offset, List<Doc> parts) {
        while (trivia.hasCommentBefore(offset)) {
            Location comment = trivia.takeComment();
            parts.add(new Doc.Suffix(comment.text().stripTrailing()));
            parts.add(trivia.hasBlankLineAfter(comment) ? concat(HARD_LINE, HARD_LINE) : HARD_LINE);
        }
    }

    private void commentsBefore(int offset, Doc firstBreak, List<Doc> parts) {
        while (trivia.hasCommentBefore(offset)) {
            Location comment = trivia.takeComment();
            if (!parts.isEmpty() && trivia.hasBlankLineBefore(comment.start())) {
                parts.add(HARD_LINE);
            }
            parts.add(parts.isEmpty() ? firstBreak : HARD_LINE);
            parts.add(text(comment.text().stripTrailing()));
        }
    }
}
