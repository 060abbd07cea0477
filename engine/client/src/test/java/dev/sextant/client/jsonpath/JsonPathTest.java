package dev.sextant.client.jsonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonPathTest {
    private static final JsonValue FLEET = JsonValue.of("""
            {"limit": 4, "odd key": 1, "ships": [
              {"name": "Ibis", "berth": 6, "id": 9007199254740993, "crew": [{"name": "Vega"}]},
              {"name": "Eider", "berth": 2.0, "id": 9007199254740992, "crew": []},
              {"name": "Fulmar", "berth": null}]}""");

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            $.ships[0].name -> Ibis
            $['odd key'] -> 1
            $.ships[-1]["name"] -> Fulmar
            $.ships[7,-7,1].name -> Eider
            $.ships[*].berth -> 6 2.0 null
            $.ships[1:].name -> Eider Fulmar
            $.ships[::-2].name -> Fulmar Ibis
            $..name -> Ibis Vega Eider Fulmar
            $..[0].name -> Ibis Vega
            $.ships[?@.berth == 2].name -> Eider
            $.ships[?(@.berth >= $.limit)].name -> Ibis
            $.ships[?@.id == 9007199254740993].name -> Ibis
            $.ships[?!@.crew || @.name < 'F'].name -> Eider Fulmar
            $.ships[?@.berth != null && length(@.crew) == 0].name -> Eider
            $.ships[?count(@..name) > 1].name -> Ibis
            $.ships[?match(@.name, '.*r')].name -> Eider Fulmar
            $.ships[?search(@.name, 'bi')].name -> Ibis
            $.ships[?@.crew == $.ships[0].crew].name -> Ibis
            $.limit[0] -> ``
            """)
    void aQuerySelects(String query, String expected) {
        List<String> found = new ArrayList<>();

        JsonPath.parse(query).select(FLEET, match -> found.add(match.text()));

        assertThat(String.join(" ", found)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            ships -> The JSONPath needs "$" at column 1.
            $. -> The JSONPath needs a name or "*" at its end.
            $.a[1 -> The JSONPath needs "]" at its end.
            $[?@.a = 1] -> The JSONPath needs "]" at column 8.
            $['\\x'] -> The JSONPath needs a string with only the escapes of JSON at column 3.
            """)
    void aFaultNamesItsColumn(String query, String message) {
        assertThatThrownBy(() -> JsonPath.parse(query)).hasMessage(message);
    }

    @Test
    void aQueryThatNestsWithoutEndIsRefused() {
        assertThatThrownBy(() -> JsonPath.parse("$[?" + "(".repeat(100_000))).hasMessageContaining("200 steps");
    }

    @Test
    void thePathOfAValueSelectsIt() {
        JsonValue root = JsonValue.of("{\"a\":[0,{\"it's \\\"\":7}]}");
        String path = JsonPath.textOf(root.atLine(4).path());

        assertThat(path).isEqualTo("$.a[1][\"it's \\\"\"]");
        assertThat(JsonPath.parse(path).first(root).map(JsonValue::text)).contains("7");
    }
}
