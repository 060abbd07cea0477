package dev.sextant.assist.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A search for plain text; no character of it has a special meaning.
 *
 * @param query what to find; if empty, nothing is found
 * @param matchCase whether case counts
 * @param wholeWord whether a match may not have a letter, digit or underscore beside it
 */
public record Search(String query, boolean matchCase, boolean wholeWord) {
    /** The matches, in order and without overlap. */
    public List<Span> in(String text) {
        return query.isEmpty()
                ? List.of()
                : pattern()
                        .matcher(text)
                        .results()
                        .map(found -> new Span(found.start(), found.end()))
                        .toList();
    }

    /** One edit that replaces every match. */
    public TextEdit replaceAll(String text, String replacement) {
        return TextEdit.between(
                text,
                query.isEmpty() ? text : pattern().matcher(text).replaceAll(Matcher.quoteReplacement(replacement)));
    }

    private Pattern pattern() {
        String literal = Pattern.quote(query);
        return Pattern.compile(
                wholeWord ? "(?<![\\p{L}\\p{N}_])" + literal + "(?![\\p{L}\\p{N}_])" : literal,
                matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
