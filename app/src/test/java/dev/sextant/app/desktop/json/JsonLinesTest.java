package dev.sextant.app.desktop.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.json.JsonSelection.Position;
import org.junit.jupiter.api.Test;

class JsonLinesTest {
    @Test
    void tokensAreShownAsTheyCame() {
        assertThat(lines(" {\"z\":[1.10,9007199254740993,{ },[]],\n\"a\" : {\"é\":\"\\\"},\\\\\",\"n\":null}} ")
                        .text())
                .isEqualTo("""
                {
                  "z": [
                    1.10,
                    9007199254740993,
                    {},
                    []
                  ],
                  "a": {
                    "é": "\\"},\\\\",
                    "n": null
                  }
                }""");
    }

    @Test
    void keysAreToldFromStrings() {
        assertThat(lines("{\"a\":\"b\"}").pieces(1, 100))
                .extracting(JsonLines.Piece::styleClass)
                .containsExactly("punctuation", "key", "punctuation", "string");
    }

    @Test
    void aLongStringIsShortenedBetweenCharactersAndCopiedWhole() {
        String value = "\"" + "é".repeat(2_000) + "\"";
        JsonLines lines = lines("[" + value + "]");

        assertThat(lines.line(1, 4)).isEqualTo("  \"é… (3,999 more bytes)");
        assertThat(JsonSelection.token(lines, new Position(1, 5)).text(lines)).isEqualTo(value);
        assertThat(JsonSelection.all(lines).text(lines)).isEqualTo(lines.text());
    }

    @Test
    void aSelectionMayRunBackwardsOverLines() {
        JsonSelection selection = new JsonSelection(new Position(2, 3), new Position(1, 3));

        assertThat(selection.text(lines("[123,456]"))).isEqualTo("23,\n  4");
    }

    private static JsonLines lines(String json) {
        return JsonLines.of(json.getBytes(UTF_8));
    }
}
