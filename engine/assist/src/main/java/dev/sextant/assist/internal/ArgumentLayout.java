package dev.sextant.assist.internal;

import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Node;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Breaks over lines, and joins again, the arguments and variable definitions that an edit has changed, as the formatter would. */
public final class ArgumentLayout {
    private static final int WIDTH = 80;
    private static final int DEEPEST = 100;

    private final Parsed parsed;
    private final String text;
    private final Layout layout;

    /** The parentheses of a field or an operation. */
    private record Parentheses(Node owner, Span span, String text) {}

    private ArgumentLayout(Parsed parsed) {
        this.parsed = parsed;
        text = parsed.source().text();
        layout = new Layout(text);
    }

    /** What holds a comment, or was laid out over several lines by hand, stays as it is. */
    public static Parsed after(Parsed before, Parsed edited) {
        ArgumentLayout old = new ArgumentLayout(before);
        ArgumentLayout now = new ArgumentLayout(edited);
        List<Parentheses> oldOnes = old.all();
        List<Parentheses> newOnes = now.all();
        boolean byHand = without(oldOnes, newOnes)
                .anyMatch(gone ->
                        gone.text().contains("\n") && !old.formatted(gone).equals(Optional.of(gone.text())));
        List<TextEdit> edits = without(newOnes, oldOnes)
                .filter(changed -> changed.text().contains("\n") ? !byHand : now.isTooLong(changed))
                .flatMap(changed -> now
                        .formatted(changed)
                        .filter(better -> !better.equals(changed.text()))
                        .map(better -> new TextEdit(
                                changed.span().start(), changed.span().end(), better))
                        .stream())
                .toList();
        return edits.isEmpty()
                ? edited
                : Parser.parse(Edits.join(now.text, edits).applyTo(now.text));
    }

    private static Stream<Parentheses> without(List<Parentheses> some, List<Parentheses> others) {
        Set<String> texts = others.stream().map(Parentheses::text).collect(Collectors.toSet());
        return some.stream().filter(each -> !texts.contains(each.text()));
    }

    private List<Parentheses> all() {
        List<Parentheses> all = new ArrayList<>();
        parsed.document()
                .operations()
                .forEach(operation -> around(operation, operation.variables()).ifPresent(all::add));
        Nodes.under(parsed.document(), Field.class)
                .forEach(field -> around(field, field.arguments()).ifPresent(all::add));
        return all;
    }

    private Optional<Parentheses> around(Node owner, List<? extends Node> entries) {
        if (entries.isEmpty() || !layout.startsLine(owner.start())) {
            return Optional.empty();
        }
        int open = text.lastIndexOf('(', entries.get(0).start());
        int close = text.indexOf(')', entries.get(entries.size() - 1).end());
        return open < owner.start() || close < 0 || close >= owner.end()
                ? Optional.empty()
                : Optional.of(new Parentheses(owner, new Span(open, close + 1), text.substring(open, close + 1)));
    }

    private boolean isTooLong(Parentheses list) {
        int head = list.span().end()
                - list.owner().start()
                + (list.owner().end() > list.span().end() ? " {".length() : 0);
        return 2 * depthOf(list) + head > WIDTH;
    }

    /** The formatter is given the head alone, as deep as it stands. */
    private Optional<String> formatted(Parentheses list) {
        Node owner = list.owner();
        String head = text.substring(owner.start(), list.span().end());
        int depth = depthOf(list);
        if (owner.origin().isDamaged()
                || depth > DEEPEST
                || head.contains("\"\"\"")
                || parsed.comments().stream()
                        .anyMatch(comment -> owner.start() <= comment.start()
                                && comment.start() < list.span().end())) {
            return Optional.empty();
        }
        String alone =
                "{ a ".repeat(depth) + head + (owner.end() > list.span().end() ? " { a }" : "") + " }".repeat(depth);
        return Optional.of(Formatter.format(Source.of(alone)).orElse(""))
                .filter(whole -> !whole.isEmpty())
                .map(whole -> whole.substring(whole.indexOf('('), whole.lastIndexOf(')') + 1))
                .map(block -> Pattern.compile("\n( *)")
                        .matcher(block)
                        .replaceAll(line -> "\n" + layout.indent(owner.start())
                                + layout.step().repeat(Math.max(0, line.group(1).length() / 2 - depth))));
    }

    private int depthOf(Parentheses list) {
        return list.owner() instanceof Field
                ? Math.max(
                        1,
                        layout.indent(list.owner().start()).length()
                                / layout.step().length())
                : 0;
    }
}
