package dev.sextant.app.project.yaml;

import dev.sextant.client.json.Json;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes values as a person would: in blocks, with quotes only where they are needed. */
final class YamlWriter {
    private static final Pattern PLAIN =
            Pattern.compile("(?:[\\p{L}_/$]|\\.[./])[\\p{L}\\d_./:@$+=?&%~*()\\[\\] -]*+(?<![: ])");
    private static final Pattern WORD_OF_OLDER_YAML = Pattern.compile("(?i)y|n|yes|no|on|off");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\x7F-\\x9F\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF]");

    private YamlWriter() {}

    /** An entry, without indentation before its first line and without a line end after its last. */
    static String entry(String key, ValueTree value, String indent, String step) {
        return scalar(key) + afterKey(value, indent, step);
    }

    static String afterKey(ValueTree value, String indent, String step) {
        if (!isBlock(value)) {
            return ": " + inline(value);
        }
        String inner = indent + step;
        Stream<String> lines = value.isList()
                ? value.items().stream().map(item -> "- " + inline(item))
                : value.members().entrySet().stream()
                        .map(member -> entry(member.getKey(), member.getValue(), inner, step));
        return lines.map(line -> "\n" + inner + line).collect(Collectors.joining("", ":", ""));
    }

    static boolean isBlock(ValueTree value) {
        return value.isList() ? !value.items().isEmpty() : !value.asMap().isEmpty();
    }

    static String inline(ValueTree value) {
        return value.value() instanceof String text ? scalar(text) : json(value.value());
    }

    static String scalar(String text) {
        boolean plain = PLAIN.matcher(text).matches()
                && !text.contains(": ")
                && !WORD_OF_OLDER_YAML.matcher(text).matches()
                && text.equals(YamlReader.plain(text));
        return plain ? text : json(text);
    }

    static String json(@Nullable Object value) {
        String json = value instanceof BigDecimal number && Math.abs(number.scale()) < 100
                ? number.toPlainString()
                : Json.write(value);
        return UNPRINTABLE
                .matcher(json)
                .replaceAll(found -> "\\\\u%04X".formatted((int) found.group().charAt(0)));
    }
}
