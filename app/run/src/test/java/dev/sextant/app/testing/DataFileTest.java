package dev.sextant.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DataFileTest {
    private static final List<Map<String, Object>> ROWS =
            List.of(Map.of("sku", "TEA, green", "note", "two\nlines"), Map.of("sku", "007", "note", "é"));

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        String commas = "sku,note\n\"TEA, green\",\"two\nlines\"\n007,é\n";
        return Stream.of(
                Arguments.of(commas, UTF_8),
                Arguments.of("\uFEFFsku;note\r\nTEA, green;\"two\nlines\"\r\n;\r\n\r\n007;é", UTF_8),
                Arguments.of(
                        "\uFEFFsku\tnote\t\r\nTEA, green\t\"two\nlines\"\t\r\n007\té\t\r\n", StandardCharsets.UTF_16LE),
                Arguments.of(
                        "sep=,\n\n" + commas.replace("sku,note", " sku , note "), Charset.forName("windows-1252")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theFormsThatSpreadsheetsSaveGiveTheSameRows(String text, Charset charset) throws IOException {
        assertThat(DataFile.read(Files.writeString(folder.resolve("a.csv"), text, charset), "a.csv"))
                .containsExactlyElementsOf(ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.csv  | a,b\\n1,2\\n1,2,3  | a.csv:3: Cell 3 of this row has no column.
            a.csv  | a,b\\n"1,2\\n3,4   | a.csv:2: A quote in this row is never closed.
            a.csv  | a,b\\n1           | a.csv:2: This row has no cell for the column "b".
            a.csv  | a,a\\n1,2          | a.csv:1: The column "a" is there twice.
            a.csv  | a,b                | a.csv:1: There are no rows of data.
            a.json | {"a": 1}           | a.json:1: The data must be a list of objects.
            a.json | [{}, 1]            | a.json: Row 2 is not an object.
            """)
    void whatIsAmbiguousIsRefusedWithItsLine(String name, String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace("\\n", "\n"));

        assertThatThrownBy(() -> DataFile.read(file, name)).hasMessageStartingWith(message);
    }
}
