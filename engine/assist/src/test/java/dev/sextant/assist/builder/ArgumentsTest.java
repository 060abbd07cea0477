package dev.sextant.assist.builder;

import static dev.sextant.assist.builder.Clicks.builder;
import static dev.sextant.assist.builder.Clicks.path;
import static dev.sextant.assist.builder.Clicks.set;
import static dev.sextant.assist.builder.Clicks.toggle;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgumentsTest {
    @Test
    void aTickedArgumentStartsWithItsDefaultOrAValueOfItsType() {
        assertThat(toggle(
                        "{ ports }",
                        "query/ports/tide:",
                        "query/ports/open:",
                        "query/ports/tags:",
                        "query/ports/near:"))
                .isEqualTo("{ ports(tide: HIGH, open: true, tags: [], near: { lat: 0.0, lon: 0.0 }) }");
    }

    @Test
    void anArgumentOfAnUntickedFieldBringsTheField() {
        assertThat(toggle("{ port }", "query/port/ships/after:"))
                .isEqualTo("{ port { ships(first: 10, after: \"\") } }");
    }

    @Test
    void theParenthesesGoWithTheLastArgument() {
        assertThat(toggle("{ ports(tide: LOW, open: true) { name } }", "query/ports/tide:"))
                .isEqualTo("{ ports(open: true) { name } }");
        assertThat(toggle("{ ports(tide: LOW) { name } }", "query/ports/tide:")).isEqualTo("{ ports { name } }");
    }

    @Test
    void argumentsOnTheirOwnLinesStayThatWay() {
        assertThat(toggle("{\n  ports(\n    tide: LOW\n  )\n}", "query/ports/open:"))
                .isEqualTo("{\n  ports(\n    tide: LOW\n    open: true\n  )\n}");
    }

    @Test
    void aNestedInputFieldBringsItsObjects() {
        assertThat(toggle("", "mutation/book/input:/at:/label:"))
                .isEqualTo(
                        "mutation {\n  book(input: { ship: \"\", at: { lat: 0.0, lon: 0.0, label: \"\" }, tide: HIGH })\n}\n");
    }

    @Test
    void aOneOfInputHoldsOneFieldAtATime() {
        assertThat(toggle("{ clock }", "query/find")).isEqualTo("{ clock find(by: { name: \"\" }) }");
        assertThat(toggle("{ find(by: { name: \"x\" }) }", "query/find/by:/code:"))
                .isEqualTo("{ find(by: { code: \"\" }) }");
    }

    @Test
    void typedTextStaysText() {
        assertThat(set("{ clock(zone: \"\") }", "query/clock/zone:", "a\") secret(x: \"\\ # é"))
                .isEqualTo("{ clock(zone: \"a\\\") secret(x: \\\"\\\\ # é\") }");
        assertThat(set("{ clock }", "query/clock/zone:", "12")).isEqualTo("{ clock(zone: \"12\") }");
    }

    @Test
    void nullIsNullWhereItIsAllowed() {
        assertThat(set("{ clock }", "query/clock/zone:", "null")).isEqualTo("{ clock(zone: null) }");
        assertThat(set("{ port }", "query/port/code:", "null")).isEqualTo("{ port(code: \"null\") }");
    }

    @Test
    void aCustomScalarTakesTextOrANumber() {
        assertThat(set("{ ports }", "query/ports/since:", "2026-01-31")).isEqualTo("{ ports(since: \"2026-01-31\") }");
        assertThat(set("{ ports }", "query/ports/since:", "9007199254740993"))
                .isEqualTo("{ ports(since: 9007199254740993) }");
    }

    @Test
    void whatIsNotOneValueIsRefused() {
        assertThat(builder("{ ports }")
                        .setValue(path("query/ports/tags:"), "[\"a\"", "")
                        .isSuccess())
                .isFalse();
        assertThat(builder("{ port }")
                        .setValue(path("query/port/ships/first:"), "1) { name }", "")
                        .isSuccess())
                .isFalse();
        assertThat(set("{ ports }", "query/ports/tags:", " [] # none")).isEqualTo("{ ports(tags: []) }");
    }

    @Test
    void aVariableIsDefinedWithTheArgumentsType() {
        assertThat(set("{ port }", "query/port/code:", "$code")).isEqualTo("query ($code: ID!) { port(code: $code) }");
        assertThat(set("query { port }", "query/port/code:", "$code"))
                .isEqualTo("query ($code: ID!) { port(code: $code) }");
        assertThat(set("query Q($a: Int) { ports }", "query/ports/tags:", "$t"))
                .isEqualTo("query Q($a: Int, $t: [String!]) { ports(tags: $t) }");
    }

    @Test
    void aVariableThatIsReplacedIsDropped() {
        assertThat(set("query ($c: ID!) { port(code: $c) }", "query/port/code:", "BGO"))
                .isEqualTo("query { port(code: \"BGO\") }");
        assertThat(set("query Q($c: ID!) { port(code: $c) }", "query/port/code:", "$d"))
                .isEqualTo("query Q($d: ID!) { port(code: $d) }");
    }

    @Test
    void aValueThatIsNotTypedYetIsFilledIn() {
        assertThat(set("{ clock(zone: ) }", "query/clock/zone:", "Z")).isEqualTo("{ clock(zone: \"Z\" ) }");
    }
}
