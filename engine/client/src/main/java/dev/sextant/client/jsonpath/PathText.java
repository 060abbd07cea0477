package dev.sextant.client.jsonpath;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.json.JsonValue;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters of a query, and its smallest parts. White space before a part is skipped. */
final class PathText {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_\\P{ASCII}][\\w\\P{ASCII}]*+");
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,16}");

    private final String text;
    private int position;

    PathText(String text) {
        this.text = text;
    }

    boolean isAtEnd() {
        skipSpace();
        return position == text.length();
    }

    boolean isAt(String token) {
        skipSpace();
        return text.startsWith(token, position);
    }

    boolean take(String token) {
        boolean found = isAt(token);
        position += found ? token.length() : 0;
        return found;
    }

    Optional<String> take(Pattern token) {
        skipSpace();
        return takeHere(token);
    }

    private Optional<String> takeHere(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    void expect(String token) {
        if (!take(token)) {
            throw expected("\"" + token + "\"");
        }
    }

    /** Takes a name that starts right here. It may start with what is white space to Java, such as U+3000. */
    Optional<String> adjacentName() {
        return takeHere(NAME);
    }

    /** The offset of the next part. */
    int nextOffset() {
        skipSpace();
        return position;
    }

    /** What has been read since an offset, without the white space that ends it. */
    String since(int offset) {
        return text.substring(offset, position).trim();
    }

    String name() {
        return take(NAME).orElseThrow(() -> expected("a name or \"*\""));
    }

    OptionalLong integer() {
        return take(INTEGER).stream().mapToLong(Long::parseLong).findFirst();
    }

    /** A string in either kind of quotes, if one is here. */
    Optional<String> string() {
        if (!isAt("'") && !isAt("\"")) {
            return Optional.empty();
        }
        int start = position;
        char quote = text.charAt(position++);
        StringBuilder json = new StringBuilder("\"");
        while (position < text.length() && text.charAt(position) != quote) {
            char next = text.charAt(position++);
            if (next == '\\' && position < text.length()) {
                char escaped = text.charAt(position++);
                json.append(escaped == '\'' ? "'" : "\\" + escaped);
            } else {
                json.append(next == '"' ? "\\\"" : next);
            }
        }
        expect(String.valueOf(quote));
        try {
            return Optional.of(JsonValue.of(json + "\"").text());
        } catch (JsonException e) {
            position = start;
            throw expected("a string with only the escapes of JSON");
        }
    }

    ClientException expected(String what) {
        return ClientException.invalidInput(
                "The JSONPath needs " + what + (isAtEnd() ? " at its end." : " at column " + (position + 1) + "."),
                "Write it like $.data.ships[0].name, $..name or $..ships[?@.berth > 3].");
    }

    private void skipSpace() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }
}
