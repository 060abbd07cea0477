package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.core.error.GraphQLError;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariableEditsTest {
    @Test
    void aValueBecomesAVariableAndComesBack() {
        List<String> parameterised = toggle("query Q { port(code: \"BGO\") }", "", "query/port/code:");

        assertThat(parameterised)
                .containsExactly("query Q($code: ID!) { port(code: $code) }", "{\n  \"code\": \"BGO\"\n}");
        assertThat(toggle(parameterised.get(0), parameterised.get(1), "query/port/code:"))
                .containsExactly("query Q { port(code: \"BGO\") }", "");
    }

    @Test
    void anArgumentThatIsNotTickedBecomesAVariableAtOnce() {
        assertThat(toggle("query Q { ports }", "{\"a\": 1}", "query/ports/tide:"))
                .containsExactly("query Q($tide: Tide) { ports(tide: $tide) }", "{\"a\": 1, \"tide\": \"HIGH\"}");
    }

    @Test
    void theVariableOfAConditionIsNamedAfterItsField() {
        assertThat(toggle("query Q { clock @skip(if: false) }", "{\"a\": 1}", "query/clock/@skip"))
                .containsExactly(
                        "query Q($skipClock: Boolean!) { clock @skip(if: $skipClock) }",
                        "{\"a\": 1, \"skipClock\": false}");
    }

    @Test
    void theVariableOfAOneOfFieldCannotBeNull() {
        assertThat(toggle("query Q { find(by: { code: 7 }) }", "", "query/find/by:/code:")
                        .get(0))
                .startsWith("query Q($code: ID!)");
    }

    @Test
    void aValueThatHoldsAVariableIsLeftAlone() {
        assertThat(Clicks.builder("query ($l: Float!) { ports(near: { lat: $l }) }")
                        .toggleVariable(Clicks.path("query/ports/near:"), "")
                        .errors())
                .extracting(GraphQLError::message)
                .containsExactly(
                        "A value that holds a variable cannot become one. Turn that variable into its value first.");
    }

    @Test
    void aTypedVariableTakesOverTheValue() {
        assertThat(type("query Q { clock(zone: \"Z\") }", "{\"a\": 1}", "query/clock/zone:", "$z"))
                .containsExactly("query Q($z: String) { clock(zone: $z) }", "{\"a\": 1, \"z\": \"Z\"}");
        assertThat(type("query Q($z: String) { clock(zone: $z) }", "{\"z\": \"Z\"}", "query/clock/zone:", "$y"))
                .containsExactly("query Q($y: String) { clock(zone: $y) }", "{\"y\": \"Z\"}");
    }

    @Test
    void aVariableInAFragmentIsDefinedWhereTheFragmentIsUsed() {
        assertThat(type(
                                "query A { ...F } query B { clock } fragment F on Query { |clock(zone: \"Z\") }",
                                "",
                                "fragment F/clock/zone:",
                                "$z")
                        .get(0))
                .isEqualTo("query A($z: String) { ...F } query B { clock } fragment F on Query { clock(zone: $z) }");
    }

    private static List<String> toggle(String text, String json, String steps) {
        return after(
                text,
                json,
                Clicks.builder(text).toggleVariable(Clicks.path(steps), json).orThrow());
    }

    private static List<String> type(String marked, String json, String steps, String input) {
        return after(
                Fixtures.text(marked),
                json,
                Clicks.builder(marked).setValue(Clicks.path(steps), input, json).orThrow());
    }

    private static List<String> after(String text, String json, Rewrite rewrite) {
        return List.of(
                rewrite.document().edit().applyTo(text), rewrite.variables().applyTo(json));
    }
}
