package dev.sextant.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import java.io.IOException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterMatchesTest {
    private static final JsonValue RESULT = JsonValue.of("""
            {"data": {"title": "Fleet of Bergen", "ports": [
              {"name": "Bergen", "ships": [{"name": "Eider", "n": 1.50}, {"name": "Fulmar", "n": 9007199254740993}]},
              {"name": "T\\u00f3rshavn", "ships": []}]}}""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eider                          | $.data.ports[0].ships[0]
            BERGEN                         | $.data.title $.data.ports[0]
            tórs                           | $.data.ports[1]
            title                          | $.data.title
            $..ships[?@.n > 9007199254740992].name | $.data.ports[0].ships[1].name
            $5                             | ''
            """)
    void textFindsTheInnermostItemsAndAPathWhatItSelects(String filter, String paths) {
        assertThat(FilterMatches.of(ResultFilter.parse(filter), RESULT).stream()
                        .map(match -> JsonPath.textOf(match.path()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(paths);
    }

    @Test
    void anExtractKeepsEveryDigitAndLeadsBackToTheResult() throws IOException {
        FilterMatches.Extract byPath = FilterMatches.extract(ResultFilter.parse("$..n"), RESULT);
        FilterMatches.Extract byText = FilterMatches.extract(ResultFilter.parse("eider"), RESULT);

        assertThat(byPath.json().text()).isEqualTo("[1.50,9007199254740993]");
        assertThat(byText.json().text()).isEqualTo("{\"$.data.ports[0].ships[0]\":{\"name\":\"Eider\",\"n\":1.50}}");
        assertThat(byText.matches().original(byText.json().get(0).get("n")).path())
                .containsExactly("data", "ports", 0, "ships", 0, "n");
    }
}
