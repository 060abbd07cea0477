package dev.sextant.app.desktop.results.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.JsonValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonLinesTest {
    private static final String INDENTED = """
            {
              "z": [
                1.00000000000000000007,
                {
                  "é": "a\\"}, 😀"
                },
                []
              ],
              "a": {},
              "n": null
            }""";
    private static final JsonLines SPACED = new JsonLines(
            JsonValue.of(" { \"z\" :[ 1.00000000000000000007 ,{\"é\":\"a\\\"}, 😀\"} ,[ ]],\n\"a\":{},\"n\":null } "));

    @Test
    void linesAreThoseOfTheIndentedTextWhateverSpacesCame() {
        assertThat(IntStream.range(0, SPACED.count()).mapToObj(line -> text(SPACED.pieces(line, false, -1))))
                .containsExactlyElementsOf(INDENTED.lines().toList());
    }

    @Test
    void everyLineIsFoundByItsFirstOffset() {
        IntStream.range(0, SPACED.count())
                .forEach(line -> assertThat(SPACED.lineOf(SPACED.startOf(line))).isEqualTo(line));
    }

    @Test
    void aSelectionIsCopiedAsItIsShown() throws IOException {
        var across =
                new JsonSelection(new JsonPosition(6, SPACED.endOf(6)), new JsonPosition(2, SPACED.startOf(2) + 20));

        assertThat(copied(SPACED, across))
                .isEqualTo(INDENTED.substring(INDENTED.indexOf("07,"), INDENTED.indexOf("[]") + 2));
        assertThat(copied(SPACED, JsonSelection.NONE)).isEqualTo(INDENTED);
        assertThat(copied(SPACED, JsonSelection.token(SPACED, new JsonPosition(4, SPACED.startOf(4)))))
                .isEqualTo("é");
    }

    @Test
    void aFoldTellsItsSize() {
        assertThat(text(SPACED.pieces(1, true, -1))).isEqualTo("  \"z\": [ 3 items ],");
    }

    @Test
    void aLongStringIsShortenedAroundWhatWasFoundAndCopiedWhole() throws IOException {
        String whole = "😀".repeat(30_000) + "needle" + "é".repeat(30_000);
        JsonLines lines = new JsonLines(JsonValue.of("[\"" + whole + "\"]"));

        assertThat(text(lines.pieces(1, false, -1))).isEqualTo("  \"" + "😀".repeat(249) + "… (179.0 kB more)");
        assertThat(text(lines.pieces(1, false, 120_002)))
                .startsWith("  \"…" + "😀".repeat(10) + "needleé")
                .endsWith("more)");
        assertThat(copied(lines, JsonSelection.token(lines, new JsonPosition(1, 5))))
                .isEqualTo(whole);
    }

    @Test
    void rowsAreTheLinesThatNoFoldHides() {
        Random random = new Random(3);
        JsonLines lines = new JsonLines(JsonValue.of("[" + "{\"a\":[[1],[2,[3]]],\"b\":{\"c\":1}},".repeat(6) + "0]"));
        JsonFolds folds = JsonFolds.NONE;
        for (int step = 0; step < 300; step++) {
            int chosen = random.nextInt(lines.count());
            folds = step % 4 == 0 ? folds.showing(chosen) : folds.with(lines.valueAt(chosen), random.nextInt(4) > 0);
            int row = 0;
            for (int line = 0; line < lines.count(); row++) {
                int span = folds.isFolded(line) ? lines.valueAt(line).lines() : 1;
                assertThat(folds.lineOf(row)).isEqualTo(line);
                assertThat(List.of(folds.rowOf(line), folds.rowOf(line + span - 1)))
                        .containsOnly(row);
                line += span;
            }
            assertThat(folds.rowCount(lines.count())).isEqualTo(row);
        }
    }

    private static String text(List<JsonSegment> pieces) {
        return pieces.stream().map(JsonSegment::text).collect(Collectors.joining());
    }

    private static String copied(JsonLines lines, JsonSelection selection) throws IOException {
        var out = new ByteArrayOutputStream();
        selection.write(lines, out);
        return out.toString(UTF_8);
    }
}
