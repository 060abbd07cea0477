package dev.sextant.client.jsonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
            $.ships[?length(@.name) == 5].name -> Eider
            $.ships[?value(@.crew[*].name) == 'Vega'].name -> Ibis
            $.ships[?value(@..name) == 'Eider'].name -> Eider
            $.ships[?@.crew[?@.name == 'Vega']].name -> Ibis
            $.ships[?@['crew'][-1].name == 'Vega'].name -> Ibis
            $.limit[0] -> ``
            """)
    void aQuerySelects(String query, String expected) {
        assertThat(String.join(" ", select(query, FLEET))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            ships -> The JSONPath needs "$" at column 1.
            $. -> The JSONPath needs a name or "*" at its end.
            $.a[1 -> The JSONPath needs "]" at its end.
            $[?@.a = 1] -> The JSONPath needs "]" at column 8.
            $['\\x'] -> The JSONPath needs a string with only the escapes of JSON at column 3.
            """)
    void aSyntaxErrorNamesItsColumn(String query, String message) {
        assertThatThrownBy(() -> JsonPath.parse(query)).hasMessage(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            $.ships[01].name -> Eider
            $.ships[-0].name -> Ibis
            ` $. limit ` -> 4
            $.ships[:9007199254740999:02].name -> Ibis Fulmar
            $.ships[?match(@.name, '(?i)ibis')].name -> Ibis
            $.ships[?match(@.name, '\\\\w{5}')].name -> Eider
            """)
    void aHarmlessFormOutsideTheRfcIsAccepted(String query, String expected) {
        assertThat(String.join(" ", select(query, FLEET))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            $[?@.tags[*] == 'b'] -> @.tags[*] at column 4 -> write @.tags[?@ == 'b'].
            $[?@.crew.*.name!='a@b'] -> @.crew.*.name at column 4 -> write @.crew[?@.name != 'a@b'].
            $[?3 <= $.sizes[*]] -> $.sizes[*] at column 9 -> write $.sizes[?@ >= 3].
            $[?@..* == 1] -> @..* at column 4 -> write @..[?@ == 1].
            $[?@.tags[*] == @.name] -> @.tags[*] at column 4 -> use a filter, as in @.tags[?@ == 'b'].
            $[?@..flag == 'NO'] -> @..flag at column 4 -> use a filter, as in @.tags[?@ == 'b'].
            $[?@.tags[1:] == 'b'] -> @.tags[1:] at column 4 -> use a filter, as in @.tags[?@ == 'b'].
            $[?@.tags[0,1] == 'b'] -> @.tags[0,1] at column 4 -> use a filter, as in @.tags[?@ == 'b'].
            """)
    void comparingSeveralValuesIsRefusedWithTheFormThatWorks(String query, String place, String form) {
        assertThatThrownBy(() -> JsonPath.parse(query))
                .hasMessage("In the JSONPath, " + place + " can match several values, so it cannot be compared. "
                        + "To test whether any of them passes, " + form);
    }

    @Test
    void aFunctionOfOneValueRefusesSeveral() {
        assertThatThrownBy(() -> JsonPath.parse("$[?length(@.crew[*]) > 1]"))
                .hasMessage(
                        "In the JSONPath, @.crew[*] at column 11 can match several values, so it cannot be given to "
                                + "length(). To count them, write count(@.crew[*]).");
        assertThatThrownBy(() -> JsonPath.parse("$[?search(@..name, 'V')]"))
                .hasMessageEndingWith("To test each of them, use a filter, as in @.tags[?search(@, 'b.*')].");
    }

    @Test
    void aRegularExpressionMayComeFromTheDocument() {
        JsonValue rules = JsonValue.of("""
                [{"code": "NO-1", "rule": "NO-[0-9]"}, {"code": "SE-2", "rule": "DK.*"}, {"code": "7", "rule": 7},
                 {"code": "(", "rule": "("}, {"code": "FI"}, {"code": "IS-3", "rule": "IS.+"}]""");

        assertThat(select("$[?match(@.code, @.rule)].code", rules)).containsExactly("NO-1", "IS-3");
        assertThat(select("$[?search(@.code, value($[-1:].rule))].code", rules)).containsExactly("IS-3");
    }

    @Test
    void whatIsNoRegularExpressionMatchesNothing() {
        assertThat(select("$.ships[?search(@.name, '[')]", FLEET)).isEmpty();
        assertThat(select("$.ships[?!match(@.name, true)].name", FLEET)).containsExactly("Ibis", "Eider", "Fulmar");
    }

    @Test
    void regularExpressionsHaveTheMeaningOfIRegexp() {
        JsonValue texts = JsonValue.of(Json.write(List.of("x\u0085y", "x\u2028y", "x\ny", "x.y", "y\n", "&")));

        assertThat(select("$[?match(@, 'x.y')]", texts)).containsExactly("x\u0085y", "x\u2028y", "x.y");
        assertThat(select("$[?match(@, 'x[.]y')]", texts)).containsExactly("x.y");
        assertThat(select("$[?search(@, '^y$')]", texts)).isEmpty();
        assertThat(select("$[?match(@, '[a&&b]')]", texts)).containsExactly("&");
    }

    @Test
    void aRegularExpressionThatOverflowsTheStackIsNamed() {
        JsonValue texts = JsonValue.of(Json.write(List.of("ab".repeat(500_000))));

        assertThatThrownBy(() -> select("$[?match(@, '(ab|ba)*')]", texts))
                .hasMessage("The regular expression \"(ab|ba)*\" repeats a group too often on the string in $[0].");
    }

    @Test
    void aNameMayStartAndEndWithUnicodeSpace() {
        JsonValue root = JsonValue.of(Json.write(Map.of("\u3000a\u3000", 1, "a", 2)));

        assertThat(select("$.\u3000a\u3000", root)).containsExactly("1");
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

    private static List<String> select(String query, JsonValue root) {
        List<String> found = new ArrayList<>();
        JsonPath.parse(query).select(root, match -> found.add(match.text()));
        return found;
    }
}
