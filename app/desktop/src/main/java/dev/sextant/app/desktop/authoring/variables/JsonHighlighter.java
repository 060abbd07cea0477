package dev.sextant.app.desktop.authoring.variables;

import dev.sextant.app.desktop.platform.editor.Highlights;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours JSON that may be half typed. */
final class JsonHighlighter {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<string>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?)(?<colon>\\s*+:)?|(?<number>-?\\d[\\d.eE+-]*+)|\\b(?:true|false|null)\\b"
                    + "|(?<comment>(?://|#).*+|/\\*(?s:.*?)(?:\\*/|\\z))");

    private JsonHighlighter() {}

    static Highlights highlight(String text) {
        Highlights highlights = new Highlights();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if (token.start("string") >= 0) {
                highlights.add(token.start(), token.end("string"), token.start("colon") >= 0 ? "key" : "string");
            } else if (token.start("comment") >= 0) {
                highlights.add(token.start(), token.end(), "comment");
            } else {
                highlights.add(token.start(), token.end(), token.start("number") >= 0 ? "number" : "constant");
            }
        }
        return highlights;
    }
}
