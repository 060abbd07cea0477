package dev.sextant.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.json.JsonValue;
import dev.sextant.core.source.Source;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PAID                     | "PAID"             | "paid"
            7                        | 7.0                | "7"
            '7'                      | "7"                | 7
            9007199254740993         | 9007199254740993   | 9007199254740992
            0.10000000000000000001   | 0.10000000000000000001 | 0.1
            null                     | null               | false
            [1, 2]                   | [1, 2]             | [2, 1]
            {equals: {a: 1, b: null}} | {"b": null, "a": 1} | {"a": 1, "c": null}
            {not: 1}                 | 2                  | 1
            {not: {contains: a}}     | "b"                | "cab"
            {gt: 9007199254740992}   | 9007199254740993   | 9007199254740992
            {gt: 1}                  | 2                  | "2"
            {gte: 2}                 | 2                  | 1.999
            {lt: '2026-02-01'}       | "2026-01-31"       | "2026-02-01"
            {lte: '5'}               | 5                  | 10
            {gt: 0, lt: 10}          | 5                  | 10
            {contains: ea}           | "tea"              | "TEA"
            {contains: 2}            | [1, 2]             | ["2"]
            {contains: {id: 1}}      | [{"id": 1, "a": 2}] | [{"id": 2}]
            {matches: '^o-\\d+$'}    | "o-12"             | "o-12x"
            {length: 2}              | "é🚢"              | [1]
            {length: {gt: 1}}        | [1, 2]             | 22
            {type: string}           | ""                 | null
            {type: integer}          | 2.0                | 2.5
            {type: list}             | []                 | {}
            {type: 'null'}           | null               | "null"
            {type: null}             | null               | 0
            {oneOf: [A, 1]}          | 1                  | "1"
            """)
    void eachOperatorPassesAndFails(String expected, String passing, String failing) {
        assertThat(judge("$.a", expected, "{\"a\": " + passing + "}")).isEmpty();
        assertThat(judge("$.a", expected, "{\"a\": " + failing + "}"))
                .extracting(Mismatch::path)
                .containsExactly("$.a");
    }

    @Test
    void aPathThatMatchesNothingFailsUnlessThatIsExpected() {
        for (String expected : List.of("null", "{not: 1}", "{exists: true}", "{length: 0}")) {
            assertThat(judge("$.b", expected, "{\"a\": 1}"))
                    .extracting(Mismatch::message)
                    .containsExactly("The path matches nothing.");
        }
        assertThat(judge("$.b", "{exists: false}", "{\"a\": 1}")).isEmpty();
        assertThat(judge("$.a", "{exists: false}", "{\"a\": null}")).hasSize(1);
        assertThat(judge("$.a", "{exists: true}", "{\"a\": null}")).isEmpty();
    }

    @Test
    void aPathWithManyMatchesMustHoldForEach() {
        assertThat(judge("$.a[*]", "{gt: 0}", "{\"a\": [1, 0, 2, -1]}"))
                .extracting(Mismatch::path)
                .containsExactly("$.a[1]", "$.a[3]");
    }

    private static List<Mismatch> judge(String path, String expected, String json) {
        return Expectation.of(path, Yaml.read(Source.of(expected)))
                .judge(
                        new Observed(Optional.of(JsonValue.of(json)), List.of(), 200, Map.of(), Duration.ZERO),
                        UnaryOperator.identity());
    }
}
