package dev.sextant.assist.text;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits the whole lines that a selection touches. A selection that ends where a line starts leaves that line out. */
public final class Lines {
    private Lines() {}

    /** Puts {@code #} before the lines, at their least indentation, or takes it away if all have it. */
    public static TextEdit toggleComment(String text, Span selection) {
        Span block = around(text, selection);
        List<String> code =
                block.in(text).lines().filter(line -> !line.isBlank()).toList();
        if (code.isEmpty()) {
            return new TextEdit(block.end(), block.end(), "# ");
        }
        if (code.stream().allMatch(line -> line.stripLeading().startsWith("#"))) {
            return change(text, block, line -> line.replaceFirst("# ?", ""));
        }
        int margin = code.stream()
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        return change(
                text, block, line -> line.isBlank() ? line : line.substring(0, margin) + "# " + line.substring(margin));
    }

    /** Moves the lines one step to the right. */
    public static TextEdit indent(String text, Span selection) {
        return change(text, around(text, selection), line -> line.isEmpty() ? line : "  " + line);
    }

    /** Moves the lines one step to the left, as far as they can go. */
    public static TextEdit outdent(String text, Span selection) {
        return change(text, around(text, selection), line -> line.replaceFirst("^(\t| {1,2})", ""));
    }

    /** From the start of the first line to the end of the last. */
    public static Span around(String text, Span selection) {
        boolean endsAtMargin = selection.end() > selection.start() && text.charAt(selection.end() - 1) == '\n';
        int end = text.indexOf('\n', endsAtMargin ? selection.end() - 1 : selection.end());
        return new Span(text.lastIndexOf('\n', selection.start() - 1) + 1, end < 0 ? text.length() : end);
    }

    private static TextEdit change(String text, Span block, UnaryOperator<String> change) {
        String before = block.in(text);
        TextEdit edit = TextEdit.between(
                before, Stream.of(before.split("\n", -1)).map(change).collect(Collectors.joining("\n")));
        return new TextEdit(block.start() + edit.start(), block.start() + edit.end(), edit.replacement());
    }
}
