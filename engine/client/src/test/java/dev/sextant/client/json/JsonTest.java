package dev.sextant.client.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @Test
    void numbersAreExact() {
        assertThat(Json.parse("[1, 9007199254740993, 99999999999999999999, 1.10]"))
                .isEqualTo(
                        List.of(1, 9007199254740993L, new BigInteger("99999999999999999999"), new BigDecimal("1.10")));
    }

    @Test
    void readingThenWritingKeepsDigitsAndKeyOrder() {
        String text = "{\"z\":0.00000001,\"a\":[null,true," + "7".repeat(2_000) + "],\"m\":{}}";

        assertThat(Json.write(Json.parse(text))).isEqualTo(text);
    }

    @Test
    void streamingKeepsTheSpellingOfNumbers() throws IOException {
        var out = new StringWriter();

        Json.pretty(new ByteArrayInputStream("{\"a\":[1E5,-0.0],\"b\":{},\"c\":[]}".getBytes(UTF_8)), out);

        assertThat(out).hasToString("""
                {
                  "a": [
                    1E5,
                    -0.0
                  ],
                  "b": {},
                  "c": []
                }""");
    }

    @Test
    void whatATerminalWouldObeyOrUtf8WouldLoseIsEscaped() {
        String text = "é🙂\u001b\u009b\uD83D.\uDE42\uD83D";

        assertThat(Json.write(text)).isEqualTo("\"é🙂\\u001B\\u009B\\uD83D.\\uDE42\\uD83D\"");
        assertThat(Json.parse(Json.write(text))).isEqualTo(text);
    }

    @Test
    void anOutlineBuildsOnlyTheMemberAskedFor() throws IOException {
        var in = new ByteArrayInputStream("{\"data\":{\"a\":1},\"errors\":[2]}".getBytes(UTF_8));

        assertThat(Json.outline(in, "errors")).isEqualTo(Map.of("data", Map.of(), "errors", List.of(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``           | Line 1, column 1: Expected a value, but the text is empty.
            [1]          | Line 1, column 1: Expected an object, which starts with "{".
            {} {}        | Line 1, column 4: More text follows the value.
            {"a": [1     | Line 1, column 9: The text ends before the value does.
            {a: 1}       | Line 1, column 2: Unexpected character 'a': was expecting double-quote to start field name.
            {"a": }      | Line 1, column 7: Unexpected character '}': expected a value.
            {"a": NaN}   | Line 1, column 10: Non-standard token 'NaN'.
            """)
    void aFaultIsToldWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> Json.parseObject(text))
                .isInstanceOf(JsonException.class)
                .hasMessage(message);
    }
}
