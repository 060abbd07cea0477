package dev.sextant.app.project.imports;

import dev.sextant.client.ClientException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a command into its words, as bash would or as Windows would. Nothing is expanded, and nothing is run. */
final class ShellWords {
    private static final Pattern FOR_CMD = Pattern.compile("^[^']*?(\\^\"|\\^\\r?\\n)");
    private static final Pattern ANSI_ESCAPE = Pattern.compile(
            "(?s)\\\\(?:x(\\p{XDigit}{1,2})|u(\\p{XDigit}{1,4})|U(00(?:0\\p{XDigit}|10)\\p{XDigit}{4})|([0-7]{1,3})|(.))");

    private final String text;
    private final List<String> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private boolean inWord;
    private int at;

    private ShellWords(String text) {
        this.text = text;
    }

    static List<String> of(String command) {
        String text = command.replace("\r\n", "\n");
        return FOR_CMD.matcher(text).find() || text.startsWith("curl.exe")
                ? new ShellWords(withoutCarets(text)).asWindows()
                : new ShellWords(text).asBash();
    }

    private List<String> asBash() {
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\\' && at < text.length()) {
                escaped(text.charAt(at++));
            } else if (next == '\'') {
                add(until('\'', false));
            } else if (next == '$' && text.startsWith("'", at)) {
                at++;
                add(ANSI_ESCAPE
                        .matcher(until('\'', true))
                        .replaceAll(found -> Matcher.quoteReplacement(unescape(found))));
            } else if (next == '"') {
                add(until('"', true).replaceAll("\\\\\n|\\\\([$`\"\\\\])", "$1"));
            } else if ("|;&".indexOf(next) >= 0 && !(next == '&' && inWord)) {
                break;
            } else {
                plain(next);
            }
        }
        endWord();
        return words;
    }

    /** What cmd hands to a program: outside quotes a caret escapes, and takes a line break after it away. */
    private static String withoutCarets(String text) {
        StringBuilder out = new StringBuilder();
        boolean quoted = false;
        boolean escaped = false;
        // Some versions of Chrome escape inside plain quotes too. JSON never starts with a caret, so that identifies
        // them.
        boolean caretsInQuotes = text.contains("\"^{");
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (escaped && next == '\n' && text.charAt(i - 1) == '^') {
                continue;
            }
            if (!escaped && next == '^' && (!quoted || caretsInQuotes)) {
                escaped = true;
                continue;
            }
            quoted ^= next == '"' && !escaped;
            escaped = false;
            out.append(next);
        }
        return out.toString();
    }

    /** Browsers double each backslash, although Windows halves them only before a quote. The browser's meaning wins. */
    private List<String> asWindows() {
        boolean quoted = false;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\\' && (text.startsWith("\\", at) || text.startsWith("\"", at))) {
                add(String.valueOf(text.charAt(at++)));
            } else if (next == '"' && quoted && text.startsWith("\"", at)) {
                add(String.valueOf(text.charAt(at++)));
            } else if (next == '"') {
                quoted = !quoted;
                add("");
            } else if (quoted) {
                add(String.valueOf(next));
            } else {
                plain(next);
            }
        }
        if (quoted) {
            throw unclosed();
        }
        endWord();
        return words;
    }

    private String until(char quote, boolean escapes) {
        int start = at;
        while (at < text.length() && text.charAt(at) != quote) {
            at += escapes && text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= text.length()) {
            throw unclosed();
        }
        return text.substring(start, at++);
    }

    private static String unescape(MatchResult escape) {
        for (int group = 1; group <= 4; group++) {
            if (escape.group(group) != null) {
                return Character.toString(Integer.parseInt(escape.group(group), group == 4 ? 8 : 16));
            }
        }
        int known = "nrtbf\\'\"".indexOf(escape.group(5));
        return known < 0 ? escape.group() : String.valueOf("\n\r\t\b\f\\'\"".charAt(known));
    }

    private void escaped(char next) {
        if (next != '\n') {
            add(String.valueOf(next));
        }
    }

    private void plain(char next) {
        if (Character.isWhitespace(next)) {
            endWord();
        } else {
            add(String.valueOf(next));
        }
    }

    private void add(String part) {
        word.append(part);
        inWord = true;
    }

    private void endWord() {
        if (inWord) {
            words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
    }

    private static ClientException unclosed() {
        return ClientException.invalidInput("The command has a quote that is not closed.", "Copy all of it again.");
    }
}
