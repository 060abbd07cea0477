package dev.sextant.codegen;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes plain values as text, in ASCII. */
final class Literals {
    private Literals() {}

    static String json(@Nullable Object value) {
        if (value instanceof Map<?, ?> object) {
            return object.entrySet().stream()
                    .map(member -> quoted(String.valueOf(member.getKey())) + ":" + json(member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Literals::json).collect(Collectors.joining(",", "[", "]"));
        }
        return value instanceof CharSequence text ? quoted(text.toString()) : String.valueOf(value);
    }

    /** A string that means the same in JSON and in Java. */
    static String quoted(String text) {
        return text.chars()
                .mapToObj(character -> switch (character) {
                    case '"', '\\' -> "\\" + (char) character;
                    // Java reads a line break into its escape by number, before it reads the string.
                    case '\n' -> "\\n";
                    case '\r' -> "\\r";
                    default ->
                        character < ' ' || character > '~'
                                ? String.format(Locale.ROOT, "\\u%04x", character)
                                : Character.toString(character);
                })
                .collect(Collectors.joining("", "\"", "\""));
    }
}
