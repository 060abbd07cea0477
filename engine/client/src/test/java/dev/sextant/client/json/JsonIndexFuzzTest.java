package dev.sextant.client.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.sextant.peers.FuzzTarget;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The index accepts what Jackson accepts, finds the same tokens, and leads to each value by position, offset and line. */
class JsonIndexFuzzTest extends FuzzTarget {
    private static final JsonFactory JACKSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private static final Pattern ESCAPE = Pattern.compile("\\\\u([dD][89a-fA-F]\\p{XDigit}{2}|007[eE])|\\\\.|~");
    private static final Pattern HIDDEN = Pattern.compile("~(\\p{XDigit}{4})");

    @Override
    protected void check(byte[] input) throws IOException {
        compare(input);
        // Only values of several kilobytes get an entry in the index, and a fuzzer seldom grows one.
        if (input.length > 100 && input.length % 8 == 0 && tokens(input).isPresent()) {
            String item = new String(input, UTF_8);
            compare(("[" + (item + ",").repeat(2 * Index.STRIDE / input.length + 1) + item + "]").getBytes(UTF_8));
        }
    }

    private static void compare(byte[] json) throws IOException {
        Optional<List<String>> expected = tokens(json);
        JsonValue root;
        try {
            root = json.length % 3 == 0
                    ? JsonValue.of(json.length, () -> new ByteArrayInputStream(json))
                    : JsonValue.of(json);
        } catch (JsonException refused) {
            assertThat(expected).as("%s", refused.getMessage()).isEmpty();
            return;
        }
        List<String> found = new ArrayList<>();
        visit(root, root, found);
        assertThat(expected).contains(found);
        assertThat(tokens(written(root, false))).contains(found);
        byte[] indented = written(root, true);
        assertThat(tokens(indented)).contains(found);
        assertThat(new String(indented, UTF_8).lines().count()).isEqualTo(root.lines());
        assertThat(root.text(20)).hasSizeLessThan(22);
    }

    private static void visit(JsonValue root, JsonValue value, List<String> tokens) {
        assertSame(root.atOffset(value.start()), value);
        assertSame(root.atLine(value.line()), value);
        assertSame(root.startingAt(value.start()), value);
        if (!value.isContainer()) {
            tokens.add((value.kind() == JsonValue.Kind.STRING ? "\"" : "") + value.text());
            return;
        }
        boolean object = value.kind() == JsonValue.Kind.OBJECT;
        tokens.add(object ? "{" : "[");
        int count = 0;
        for (JsonValue child : value.children()) {
            assertSame(value.get(count++), child);
            if (object) {
                tokens.add("\"" + child.key());
                assertThat(value.get(child.key()).key()).isEqualTo(child.key());
            }
            visit(root, child, tokens);
        }
        assertThat(value.size()).isEqualTo(count);
        tokens.add(object ? "}" : "]");
    }

    private static void assertSame(JsonValue found, JsonValue wanted) {
        if (found.start() != wanted.start() || found.end() != wanted.end() || found.size() != wanted.size()) {
            throw new AssertionError("Found the value at " + found.start() + ", not that at " + wanted.start());
        }
    }

    private static byte[] written(JsonValue value, boolean indent) throws IOException {
        var out = new ByteArrayOutputStream();
        value.writeTo(out, indent);
        return out.toByteArray();
    }

    /**
     * JSON allows the escape of half a surrogate pair anywhere, but Jackson refuses it in a key. So it is given such
     * escapes as a marker and four digits, and so the marker itself.
     */
    private static String withSurrogatesHidden(String json) {
        return ESCAPE.matcher(json).replaceAll(escape -> {
            String digits = escape.group().equals("~") ? "007e" : escape.group(1);
            return Matcher.quoteReplacement(digits == null ? escape.group() : "~" + digits);
        });
    }

    private static String withSurrogatesShown(String text) {
        return HIDDEN.matcher(text)
                .replaceAll(hidden ->
                        Matcher.quoteReplacement(String.valueOf((char) HexFormat.fromHexDigits(hidden.group(1)))));
    }

    /** Empty unless the bytes are UTF-8 and exactly one value. */
    private static Optional<List<String>> tokens(byte[] json) {
        List<String> tokens = new ArrayList<>();
        try (JsonParser parser = JACKSON.createParser(withSurrogatesHidden(
                UTF_8.newDecoder().decode(ByteBuffer.wrap(json)).toString().replaceFirst("^\uFEFF", "")))) {
            if (parser.nextToken() == null) {
                return Optional.empty();
            }
            addValue(parser, tokens);
            return parser.nextToken() == null ? Optional.of(tokens) : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** Of members with the same key, only the last counts. */
    private static void addValue(JsonParser parser, List<String> tokens) throws IOException {
        JsonToken first = parser.currentToken();
        tokens.add((first == JsonToken.VALUE_STRING ? "\"" : "") + withSurrogatesShown(parser.getText()));
        if (!first.isStructStart()) {
            return;
        }
        Map<String, List<String>> children = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
            List<String> child = new ArrayList<>();
            String key = String.valueOf(children.size());
            if (first == JsonToken.START_OBJECT) {
                key = withSurrogatesShown(parser.getText());
                child.add("\"" + key);
                parser.nextToken();
            }
            addValue(parser, child);
            children.remove(key);
            children.put(key, child);
        }
        children.values().forEach(tokens::addAll);
        tokens.add(parser.getText());
    }
}
