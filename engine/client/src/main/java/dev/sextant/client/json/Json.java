package dev.sextant.client.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON. Values are {@code Map}, {@code List}, {@code String}, {@code Boolean}, null, and for numbers
 * {@code Integer}, {@code Long}, {@code BigInteger} or {@code BigDecimal}, never {@code Double}. Nesting is limited
 * to 1,000 levels. Invalid text gives a {@link JsonException}. Streams that are passed in stay open.
 */
public final class Json {
    private Json() {}

    /** Reads one value. */
    public static @Nullable Object parse(String text) {
        return JsonReader.read(text, reader -> Optional.ofNullable(reader.value()))
                .orElse(null);
    }

    /** Reads one object. */
    public static Map<String, @Nullable Object> parseObject(String text) {
        return JsonReader.read(text, reader -> reader.object(key -> true));
    }

    /**
     * Reads an object as people write it: with trailing commas, and with comments in the manner of JavaScript or
     * GraphQL. A text that has no value, or only {@code null}, gives an empty object.
     */
    public static Map<String, @Nullable Object> parseLeniently(String text) {
        return JsonReader.readLeniently(text);
    }

    /** Reads one object from bytes. */
    public static Map<String, @Nullable Object> parseObject(InputStream in) throws IOException {
        return JsonReader.read(in, reader -> reader.object(key -> true));
    }

    /**
     * Checks a whole object but builds only one of its members. The others appear with their objects and lists empty,
     * so that memory does not grow with their size.
     */
    public static Map<String, @Nullable Object> outline(InputStream in, String member) throws IOException {
        return JsonReader.read(in, reader -> reader.object(member::equals));
    }

    /** The value on one line. */
    public static String write(@Nullable Object value) {
        return toText(value, false);
    }

    /** Writes the value on one line, and flushes. */
    public static void write(@Nullable Object value, Writer out) throws IOException {
        try (var writer = new JsonWriter(out, false)) {
            writer.value(value);
        }
    }

    /** The value indented by two spaces. */
    public static String pretty(@Nullable Object value) {
        return toText(value, true);
    }

    /** Copies one value, indented by two spaces, without holding it in memory. Numbers keep their spelling. */
    public static void pretty(InputStream in, Writer out) throws IOException {
        copy(in, out, true);
    }

    /** Copies one value onto one line, without holding it in memory. Numbers keep their spelling. */
    public static void compact(InputStream in, Writer out) throws IOException {
        copy(in, out, false);
    }

    /**
     * Splits an object into its members, each as JSON text on one line with its numbers spelled as they were.
     */
    public static Map<String, String> members(String object) {
        return JsonReader.read(object, JsonReader::members);
    }

    private static void copy(InputStream in, Writer out, boolean indent) throws IOException {
        try (var writer = new JsonWriter(out, indent)) {
            JsonReader.read(in, reader -> reader.copyTo(writer));
        }
    }

    private static String toText(@Nullable Object value, boolean indent) {
        var text = new StringWriter();
        try (var writer = new JsonWriter(text, indent)) {
            writer.value(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
