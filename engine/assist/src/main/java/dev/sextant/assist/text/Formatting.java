package dev.sextant.assist.text;

import dev.sextant.core.error.Result;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.source.Source;

/** Formats the text in an editor. */
public final class Formatting {
    private Formatting() {}

    /** The edit that formats a text and keeps the caret at its token; a failure if the text has syntax errors. */
    public static Result<CaretEdit> format(String text, int caret) {
        return Formatter.format(Source.of(text))
                .map(formatted -> new CaretEdit(TextEdit.between(text, formatted), follow(text, caret, formatted)));
    }

    /** Formatting changes little but what the grammar ignores, so counting the other characters finds the place. */
    private static int follow(String text, int caret, String formatted) {
        long before = text.chars().limit(caret).filter(c -> !isIgnored(c)).count();
        int at = 0;
        for (; at < formatted.length() && before > 0; at++) {
            before -= isIgnored(formatted.charAt(at)) ? 0 : 1;
        }
        boolean startsToken = caret < text.length()
                && !isIgnored(text.charAt(caret))
                && (caret == 0 || isIgnored(text.charAt(caret - 1)));
        while (startsToken && at < formatted.length() && isIgnored(formatted.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isIgnored(int character) {
        return character == ',' || Character.isWhitespace(character);
    }
}
