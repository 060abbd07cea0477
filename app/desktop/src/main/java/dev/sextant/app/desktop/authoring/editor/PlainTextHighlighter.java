package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.editor.Highlighter;
import dev.sextant.app.desktop.platform.editor.Highlights;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours a script or a YAML file, which may be half typed. */
final class PlainTextHighlighter {
    private static final String STRING =
            "(?<string>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|(?<!\\w)'(?:[^'\\\\\\n]++|\\\\.)*+'?|`[^`]*+`?)";
    private static final String VALUES =
            "|(?<number>(?<![\\w.$-])\\d[\\d.]*+\\b)|(?<constant>\\b(?:true|false|null)\\b)";
    private static final Pattern SCRIPT = Pattern.compile(
            "(?<comment>//.*+|/\\*(?s:.*?)(?:\\*/|\\z))|" + STRING + VALUES
                    + "|(?<keyword>\\b(?:const|let|var|function|return|if|else|for|of|in|while|new|throw|try|catch|finally|typeof|delete)\\b)");
    private static final Pattern YAML = Pattern.compile(
            "(?<comment>(?<!\\S)#.*+)|" + STRING + "|(?<key>(?<![^\\s{,])[\\w$][^\\s:,{}]*+(?=:(?:\\s|\\z)))" + VALUES);

    private PlainTextHighlighter() {}

    static Highlighter of(Path file) {
        boolean isScript =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".js");
        List<String> styles = List.of("comment", "string", "number", "constant", isScript ? "keyword" : "key");
        return text -> {
            Highlights highlights = new Highlights();
            Matcher token = (isScript ? SCRIPT : YAML).matcher(text);
            while (token.find()) {
                highlights.add(
                        token.start(),
                        token.end(),
                        styles.stream()
                                .filter(style -> token.start(style) >= 0)
                                .findFirst()
                                .orElseThrow());
            }
            return highlights;
        };
    }
}
