package dev.sextant.core.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Writes a string's value so that parsing gives exactly that value back. */
final class Quoting {
    static final Doc EMPTY_BLOCK = Doc.concat(Doc.text("\"\"\""), Doc.HARD_LINE, Doc.text("\"\"\""));

    private Quoting() {}

    static String quoted(String value) {
        StringBuilder out = new StringBuilder(value.length() + 2).append('"');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            int shortForm = "\"\\\b\f\n\r\t".indexOf(c);
            if (shortForm >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(shortForm));
            } else if (Character.isISOControl(c)) {
                out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    /** Whether a value survives on lines of its own between triple quotes, where indentation and blank ends are dropped. */
    static boolean fitsInBlock(String value) {
        if (value.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
            return false;
        }
        String[] lines = value.split("\n", -1);
        return !isBlank(lines[0])
                && !isBlank(lines[lines.length - 1])
                && Arrays.stream(lines).anyMatch(line -> !line.isEmpty() && !isSpace(line.charAt(0)));
    }

    static Doc block(String value) {
        List<Doc> parts = new ArrayList<>(List.of(Doc.text("\"\"\""), Doc.HARD_LINE));
        for (String line : value.replace("\"\"\"", "\\\"\"\"").split("\n", -1)) {
            parts.add(Doc.text(line));
            parts.add(Doc.HARD_LINE);
        }
        parts.add(Doc.text("\"\"\""));
        return Doc.concat(parts);
    }

    private static boolean isBlank(String line) {
        return line.chars().allMatch(Quoting::isSpace);
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c == '\t';
    }
}
