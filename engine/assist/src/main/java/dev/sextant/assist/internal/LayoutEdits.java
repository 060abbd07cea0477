package dev.sextant.assist.internal;

import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.TokenKind;
import java.util.List;
import java.util.stream.Collectors;

/** Cuts and pastes in the layout that the text already has. A comment in what is cut stays behind. */
public final class LayoutEdits {
    private final Parsed parsed;
    private final String text;
    private final Layout layout;

    /** A token and its place. */
    public record Token(TokenKind kind, int start, int end) {}

    public LayoutEdits(Parsed parsed) {
        this.parsed = parsed;
        this.text = parsed.source().text();
        this.layout = new Layout(text);
    }

    /** Adds a selection at the end of a set, which in a half-typed text may be empty or lack its braces. */
    public TextEdit append(SelectionSet set, Snippet selection) {
        if (!set.selections().isEmpty()) {
            return appendAfter(set.selections().get(set.selections().size() - 1), " ", selection);
        }
        if (set.start() >= set.end() || layout.charAt(set.start()) != '{') {
            int at = endOfTokenBefore(0, set.start());
            return new TextEdit(at, at, new Snippet("", selection).onLines(layout.indent(at), layout.step()));
        }
        String indent = layout.indent(set.start());
        String inner = indent + layout.step();
        boolean closed = layout.charAt(set.end() - 1) == '}';
        String comments = comments(set.start(), set.end(), inner);
        String block = "{\n" + inner + comments + selection.onLines(inner, layout.step()) + "\n" + indent + "}";
        return new TextEdit(set.start(), closed ? set.end() : set.start() + 1, block);
    }

    /** Adds an entry after another: on a line of its own if that has one, else after the separator. */
    public TextEdit appendAfter(Node last, String separator, Snippet entry) {
        if (!layout.startsLine(last.start())) {
            return new TextEdit(last.end(), last.end(), separator + entry.onOneLine());
        }
        String indent = layout.indent(last.start());
        int at = layout.endsLine(last.end()) ? layout.lineEnd(last.end()) : last.end();
        return new TextEdit(at, at, "\n" + indent + entry.onLines(indent, layout.step()));
    }

    /** Gives a field that has no selection set its first selection. */
    public TextEdit addBraces(Node field, Snippet first) {
        return new TextEdit(field.end(), field.end(), render(new Snippet("", first), field));
    }

    public TextEdit replace(Node node, Snippet replacement) {
        return replace(node, node, replacement);
    }

    /** Replaces a run of entries. */
    public TextEdit replace(Node first, Node last, Snippet replacement) {
        String written = comments(first.start(), last.end(), layout.indent(first.start())) + render(replacement, first);
        boolean joinsBefore = Layout.wouldJoin(layout.charAt(first.start() - 1), written.charAt(0));
        boolean joinsAfter = Layout.wouldJoin(written.charAt(written.length() - 1), layout.charAt(last.end()));
        return new TextEdit(first.start(), last.end(), (joinsBefore ? " " : "") + written + (joinsAfter ? " " : ""));
    }

    /** Adds words after the last token that comes before an offset. {@code owner} is any token before. */
    public TextEdit insertBefore(int owner, int offset, String words) {
        int at = endOfTokenBefore(owner, offset);
        return new TextEdit(at, at, " " + words);
    }

    /** Replaces the alias of a field, with its colon, by another or by none. */
    public TextEdit replaceAlias(Field field, String alias) {
        int name = field.name().start();
        String comments = comments(field.start(), name, layout.indent(field.start()));
        return new TextEdit(field.start(), name, comments + (alias.isEmpty() ? "" : alias + ": "));
    }

    /** Removes one of several entries, with its line or its separator. */
    public TextEdit remove(Node entry) {
        int before = layout.separatorsBefore(entry.start());
        int after = layout.separatorsAfter(entry.end());
        boolean lineEnds = after == layout.lineEnd(after);
        String comments = comments(entry.start(), entry.end(), layout.indent(entry.start()));
        if (!comments.isEmpty()) {
            return new TextEdit(entry.start(), after, lineEnds ? comments.stripTrailing() : comments);
        }
        if (!layout.startsLine(entry.start())) {
            return "{([".indexOf(layout.charAt(before - 1)) >= 0 ? cut(entry.start(), after) : cut(before, entry.end());
        }
        if (lineEnds) {
            return cut(Math.max(0, before - 1), after);
        }
        boolean closerFollows = "})]".indexOf(layout.charAt(after)) >= 0;
        return closerFollows && !endsComment(before - 1) ? cut(before - 1, entry.end()) : cut(entry.start(), after);
    }

    /** Removes brackets with what is in them, and the space before them. {@code owner} is any token before. */
    public TextEdit removeBlock(int owner, int start, int end) {
        int from = endOfTokenBefore(owner, start);
        String comments = comments(from, end, layout.indent(owner));
        if (comments.isEmpty()) {
            return cut(from, end);
        }
        return new TextEdit(from, end, " " + (end == layout.lineEnd(end) ? comments.stripTrailing() : comments));
    }

    /** Adds an entry to the parentheses that follow an offset, writing them if there are none. */
    public TextEdit addInParentheses(int offset, List<? extends Node> entries, String entry) {
        if (!entries.isEmpty()) {
            return appendAfter(entries.get(entries.size() - 1), ", ", Snippet.of(entry));
        }
        Token next = tokenAfter(offset);
        return next.kind() == TokenKind.PAREN_OPEN
                ? new TextEdit(next.end(), next.end(), entry)
                : new TextEdit(offset, offset, "(" + entry + ")");
    }

    /** Removes an entry from the first parentheses after {@code owner}, and them with it if it is the last. */
    public TextEdit removeFromParentheses(int owner, List<? extends Node> entries, Node entry) {
        Token open = tokenAfter(owner);
        while (open.kind() != TokenKind.PAREN_OPEN && open.end() < entry.start()) {
            open = tokenAfter(open.end());
        }
        if (entries.size() > 1 || open.kind() != TokenKind.PAREN_OPEN) {
            return remove(entry);
        }
        Token close = tokenAfter(entry.end());
        return removeBlock(owner, open.start(), close.kind() == TokenKind.PAREN_CLOSE ? close.end() : entry.end());
    }

    /** Adds a definition at the end, after an empty line. */
    public TextEdit addDefinition(Snippet definition) {
        String written = definition.onLines("", layout.step());
        String padded =
                text.isEmpty() ? written + "\n" : text.endsWith("\n") ? "\n" + written + "\n" : "\n\n" + written;
        return new TextEdit(text.length(), text.length(), padded);
    }

    /** Removes a definition, and the line breaks that {@link #addDefinition} would have put around it. */
    public TextEdit removeDefinition(Node definition) {
        int start = definition.start();
        int end = definition.end();
        String comments = comments(start, end, "");
        if (!comments.isEmpty() || !layout.startsLine(start) || end != layout.lineEnd(end)) {
            return new TextEdit(start, end, comments);
        }
        if (end == text.length()) {
            return cut(text.startsWith("\n\n", start - 2) ? start - 2 : start, end);
        }
        if (start == 0) {
            return cut(0, text.startsWith("\n\n", end) ? end + 2 : end + 1);
        }
        return cut(layout.charAt(start - 1) == '\n' && layout.charAt(start - 2) == '\n' ? start - 1 : start, end + 1);
    }

    /** The first token at or after an offset that is not a comment. */
    public Token tokenAfter(int offset) {
        Lexer lexer = new Lexer(text, offset);
        TokenKind kind = lexer.next();
        while (kind == TokenKind.COMMENT) {
            kind = lexer.next();
        }
        return new Token(kind, lexer.start(), lexer.end());
    }

    private int endOfTokenBefore(int from, int offset) {
        int end = from;
        for (Token token = tokenAfter(from); token.start() < offset; token = tokenAfter(token.end())) {
            end = token.end();
        }
        return end;
    }

    private String render(Snippet snippet, Node around) {
        return layout.startsLine(around.start()) && layout.endsLine(around.end())
                ? snippet.onLines(layout.indent(around.start()), layout.step())
                : snippet.onOneLine();
    }

    private TextEdit cut(int start, int end) {
        return new TextEdit(start, end, Layout.wouldJoin(layout.charAt(start - 1), layout.charAt(end)) ? " " : "");
    }

    /** The comments in a range, each followed by a line break and the indentation. */
    private String comments(int start, int end, String indent) {
        return parsed.comments().stream()
                .filter(comment -> comment.start() >= start && comment.start() < end)
                .map(comment -> comment.text() + "\n" + indent)
                .collect(Collectors.joining());
    }

    private boolean endsComment(int offset) {
        return parsed.comments().stream().anyMatch(comment -> comment.start() < offset && offset <= comment.end() + 1);
    }
}
