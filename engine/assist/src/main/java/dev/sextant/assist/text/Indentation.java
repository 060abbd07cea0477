package dev.sextant.assist.text;

import java.util.Optional;

/** Keeps the indentation of GraphQL or JSON right while it is typed. */
public final class Indentation {
    private static final String STEP = "  ";
    private static final String OPENING = "{([";
    private static final String CLOSING = "})]";

    private Indentation() {}

    /** The spaces and tabs that begin the line of an offset. */
    public static String at(String text, int offset) {
        int start = lineStart(text, offset);
        return text.substring(start, skipBlanks(text, start));
    }

    /** Enter, over a selection: one step deeper after an opening bracket, whose partner moves to its own line. */
    public static CaretEdit newLine(String text, int start, int end) {
        String before = text.substring(lineStart(text, start), start);
        String indent = before.isBlank() ? before : at(text, start);
        String code = before.stripTrailing();
        int bracket = code.isEmpty() || code.stripLeading().startsWith("#")
                ? -1
                : OPENING.indexOf(code.charAt(code.length() - 1));
        int rest = before.isBlank() ? end : skipBlanks(text, end);
        if (bracket < 0) {
            return CaretEdit.after(new TextEdit(start, rest, "\n" + indent));
        }
        String inside = "\n" + indent + STEP;
        boolean closed = rest < text.length() && text.charAt(rest) == CLOSING.charAt(bracket);
        return new CaretEdit(
                new TextEdit(start, rest, closed ? inside + "\n" + indent : inside), start + inside.length());
    }

    /** A closing bracket typed first on its line steps out of the block; anything else gives no edit. */
    static Optional<TextEdit> closeBracket(String text, int caret, String typed) {
        if (typed.length() != 1 || !CLOSING.contains(typed)) {
            return Optional.empty();
        }
        int line = lineStart(text, caret);
        if (line == caret || skipBlanks(text, line) < caret) {
            return Optional.empty();
        }
        char opening = OPENING.charAt(CLOSING.indexOf(typed));
        int depth = 0;
        for (int i = line - 1; i >= 0; i--) {
            if (text.charAt(i) == typed.charAt(0)) {
                depth++;
            } else if (text.charAt(i) == opening && depth-- == 0) {
                return Optional.of(new TextEdit(line, caret, at(text, i) + typed));
            }
        }
        return Optional.empty();
    }

    private static int lineStart(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private static int skipBlanks(String text, int offset) {
        int at = offset;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }
}
