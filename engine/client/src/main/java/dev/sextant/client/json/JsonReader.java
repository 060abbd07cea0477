package dev.sextant.client.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads exactly one value. Each method starts on the value's first token and ends on its last. */
final class JsonReader {
    private static final int MAX_DEPTH = 1_000;

    // The size of the whole input is limited elsewhere, so its parts need no limits of their own.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    private static final JsonFactory LENIENT = FACTORY.rebuild()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    interface Reading<T> {
        T from(JsonReader reader) throws IOException;
    }

    private final JsonParser parser;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    static <T> T read(String text, Reading<T> reading) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(parser).whole(reading, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, @Nullable Object> readLeniently(String text) {
        try (JsonParser parser = LENIENT.createParser(text)) {
            return new JsonReader(parser)
                    .whole(
                            reader -> parser.hasCurrentToken() && !parser.hasToken(JsonToken.VALUE_NULL)
                                    ? reader.object(key -> true)
                                    : Map.of(),
                            true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T read(InputStream in, Reading<T> reading) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            return new JsonReader(parser).whole(reading, false);
        } catch (CharConversionException e) {
            throw new JsonException("The bytes are not text.", 1, 1, false, e);
        }
    }

    private <T> T whole(Reading<T> reading, boolean mayBeEmpty) throws IOException {
        try {
            if (parser.nextToken() == null && !mayBeEmpty) {
                throw fault("Expected a value, but the text is empty.", parser.currentLocation(), null);
            }
            T result = reading.from(this);
            if (parser.nextToken() != null) {
                throw fault("More text follows the value.", parser.currentTokenLocation(), null);
            }
            return result;
        } catch (StreamConstraintsException e) {
            throw fault("The nesting is deeper than the limit of 1,000 levels.", parser.currentTokenLocation(), e);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw fault(inPlainWords(e.getOriginalMessage()), place, e);
        }
    }

    @Nullable
    Object value() throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(key -> true);
            case START_ARRAY -> list();
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT -> parser.getNumberValue();
            case VALUE_NUMBER_FLOAT -> decimal();
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> null;
        };
    }

    Map<String, @Nullable Object> object(Predicate<String> wanted) throws IOException {
        expectObject();
        var object = new LinkedHashMap<String, @Nullable Object>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            JsonToken first = parser.nextToken();
            if (first.isStructStart() && !wanted.test(key)) {
                parser.skipChildren();
                object.put(key, first == JsonToken.START_OBJECT ? Map.of() : List.of());
            } else {
                object.put(key, value());
            }
        }
        return object;
    }

    Map<String, String> members() throws IOException {
        expectObject();
        var members = new LinkedHashMap<String, String>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            var text = new StringWriter();
            try (var writer = new JsonWriter(text, false)) {
                copyTo(writer);
            }
            members.put(key, text.toString());
        }
        return members;
    }

    JsonReader skip() throws IOException {
        parser.skipChildren();
        return this;
    }

    JsonWriter copyTo(JsonWriter writer) throws IOException {
        int depth = 0;
        for (JsonToken token = parser.currentToken(); ; token = parser.nextToken()) {
            writer.token(parser);
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (depth == 0) {
                return writer;
            }
        }
    }

    private List<@Nullable Object> list() throws IOException {
        var list = new ArrayList<@Nullable Object>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(value());
        }
        return list;
    }

    private BigDecimal decimal() throws IOException {
        try {
            return parser.getDecimalValue();
        } catch (NumberFormatException e) {
            throw fault("The number's exponent is out of range.", parser.currentTokenLocation(), e);
        }
    }

    private void expectObject() {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw fault("Expected an object, which starts with \"{\".", parser.currentTokenLocation(), null);
        }
    }

    /** Jackson's messages go on to name its own classes and settings, which mean nothing to a user. */
    private static String inPlainWords(String message) {
        if (message.startsWith("Unexpected end-of-input")) {
            return message.contains("comment") ? "A comment is never closed." : "The text ends before the value does.";
        }
        String words = message.replaceFirst("(?s)( \\(for \\w+ starting at|: enable `| \\(not recognized as one).*", "")
                .replaceFirst(" \\(code \\d+( / 0x\\p{XDigit}+)?\\)", "")
                .replaceFirst("\\(('.')\\)", "$1")
                .replaceFirst("(a valid value )?\\(JSON String, Number.*", "a value");
        return words + (words.endsWith("?") ? "" : ".");
    }

    private static JsonException fault(String reason, JsonLocation place, @Nullable Throwable cause) {
        return new JsonException(
                reason,
                Math.max(1, place.getLineNr()),
                Math.max(1, place.getColumnNr()),
                cause instanceof StreamConstraintsException,
                cause);
    }
}
