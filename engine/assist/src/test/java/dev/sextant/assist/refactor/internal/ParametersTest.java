package dev.sextant.assist.refactor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.core.language.Parser;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @Test
    void aLiteralBecomesAVariableAndItsValueMovesToTheJson() {
        assertThat(toVariable("{ port(co|de: \"a\\\"\\n\") { name } }", ""))
                .containsExactly(
                        "query ($code: ID!) { port(code: $code|) { name } }", "{\n  \"code\": \"a\\\"\\n\"\n}");
    }

    @Test
    void theInnermostInputIsTakenAndItsNameIsFree() {
        assertThat(toVariable("query Q { ports(near: {lat: 1.|50, lon: 2}) { name } }", "{\"lat\": 0}"))
                .containsExactly(
                        "query Q($portsLat: Float!) { ports(near: {lat: $portsLat|, lon: 2}) { name } }",
                        "{\"lat\": 0, \"portsLat\": 1.50}");
    }

    @Test
    void theFieldOfAOneOfIsNeverNull() {
        assertThat(toVariable("{ find(by: {name: |\"x\"}) { __typename } }", "").get(0))
                .startsWith("query ($name: String!)");
    }

    @Test
    void inAFragmentEveryOperationThatUsesItDefinesTheVariable() {
        assertThat(toVariable(
                                "query A { ...F } query B { ...F } query C { clock } fragment F on Query { clock(|zone: \"Z\") }",
                                "")
                        .get(0))
                .isEqualTo(
                        "query A($zone: String) { ...F } query B($zone: String) { ...F } query C { clock } fragment F on Query { clock(zone: $zone|) }");
    }

    @Test
    void thereAndBackRestoresBothTexts() {
        String text = "mutation M { book(|input: { ship: \"s\", at: { lat: 1.0, lon: 2e3 }, tide: LOW }) { name } }";
        List<String> there = toVariable(text, "");

        assertThat(there.get(1))
                .contains("{ \"ship\": \"s\", \"at\": { \"lat\": 1.0, \"lon\": 2e3 }, \"tide\": \"LOW\" }");
        assertThat(toLiteral(there.get(0), there.get(1))).map(Fixtures::text).containsExactly(Fixtures.text(text), "");
    }

    @Test
    void aVariableThatIsStillUsedStays() {
        assertThat(toLiteral("query($z: String) { a: clock(zone: $|z) b: clock(zone: $z) }", "{\"z\": \"Z\"}"))
                .containsExactly("query($z: String) { a: clock(zone: \"Z\"|) b: clock(zone: $z) }", "{\"z\": \"Z\"}");
    }

    @Test
    void withoutAValueTheDefaultIsWritten() {
        assertThat(toLiteral("query Q($t: Tide = LOW) { ports(tide: $t|) { name } }", ""))
                .containsExactly("query Q { ports(tide: LOW|) { name } }", "");
    }

    @Test
    void nothingIsOfferedThatWouldLoseAValue() {
        assertThat(toVariable("{ clock(zone: |\"Z\") }", "[1]")).isEmpty();
        assertThat(toVariable("{ ports(|near: {lat: $l}) { name } }", "")).isEmpty();
        assertThat(toLiteral("query($d: Date) { ports(since: $d|) { name } }", "{\"d\": {\"a b\": 1}}"))
                .isEmpty();
    }

    private static List<String> toVariable(String marked, String json) {
        return texts(
                marked,
                json,
                Parameters.toVariable(
                        Fixtures.SCHEMA, Parser.parse(Fixtures.text(marked)), json, Fixtures.caret(marked)));
    }

    private static List<String> toLiteral(String marked, String json) {
        return texts(
                marked,
                json,
                Parameters.toLiteral(
                        Fixtures.SCHEMA, Parser.parse(Fixtures.text(marked)), json, Fixtures.caret(marked)));
    }

    private static List<String> texts(String marked, String json, Optional<Rewrite> rewrite) {
        return rewrite.map(done -> List.of(
                        Fixtures.marked(marked, done.document()),
                        done.variables().applyTo(json)))
                .orElse(List.of());
    }
}
