package dev.sextant.assist.builder;

import static dev.sextant.assist.builder.Clicks.builder;
import static dev.sextant.assist.builder.Clicks.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
    @Test
    void argumentsComeFirstThenFieldsByName() {
        assertThat(tree("query Q { port(code: \"A\") { name big: ships(first: 2) { name } } }"))
                .isEqualTo("""
                x query Q
                  - clock
                  - find
                  x port
                    x code = A
                    x name
                    - radio
                    - ships
                    x big: ships
                      x first = 2
                      - after
                      - home
                      x name
                    - twin
                  - ports
                  - vessel
                - mutation
                - subscription
                """);
    }

    @Test
    void anInterfaceOffersItsPossibleTypesAndTheFragmentsThatApply() {
        assertThat(
                        tree(
                                "{ vessel { ... on Ferry { decks } ...S } } fragment S on Ship { name } fragment P on Port { name }"))
                .contains("""
                          x vessel
                            - __typename
                            - name
                            x ... on Ferry
                              x decks
                              - name
                            - ... on Ship
                            x ... S
                              - home
                              x name
                        - mutation
                        """);
    }

    @Test
    void aRowTellsWhatTheSchemaSays() {
        assertThat(row("", "query/clock").about())
                .isEqualTo(new Row.About("Query.clock", "String!", false, "The time at the harbour office.", null));
        assertThat(row("", "query/port/ships/first:").about())
                .isEqualTo(new Row.About("Port.ships(first:)", "Int!", true, null, null));
        assertThat(row("", "query/port/radio").about().deprecation()).isEqualTo("Call instead.");
    }

    @Test
    void aRecursiveTypeGoesAsDeepAsItIsOpened() {
        assertThat(row("", "query/port" + "/twin".repeat(40)).expandable()).isTrue();
    }

    @Test
    void fragmentsThatSpreadEachOtherEnd() {
        String text = "{ port { ...A } } fragment A on Port { ...B } fragment B on Port { ...A }";

        assertThat(row(text, "query/port/...A/...B/...A").expandable()).isFalse();
    }

    @Test
    void theRootsFollowTheCaret() {
        assertThat(roots("query A { clock } query B { |clock } mutation M { book }"))
                .containsExactly("query B", "mutation M", "subscription");
        assertThat(roots("query A { port { ...F } } query B { clock } fragment F on Port { |name }"))
                .containsExactly("fragment F", "query A", "mutation", "subscription");
    }

    @Test
    void theSameFieldTwiceIsTwoRows() {
        assertThat(row("{ clock clock(zone: \"Z\") }", "query/clock#2/zone:").ticked())
                .isTrue();
        assertThat(row("{ clock clock(zone: \"Z\") }", "query/clock/zone:").ticked())
                .isFalse();
    }

    @Test
    void eachKindOfValueHasItsEditor() {
        String text = "{ ports(tide: LOW, open: false, tags: [\"a\",\n\"b\"], near: $at) }";

        assertThat(row(text, "query/ports/tide:").value())
                .isEqualTo(new ValueEditor(ValueEditor.Kind.CHOICE, "LOW", List.of("HIGH", "LOW", "null")));
        assertThat(row(text, "query/ports/open:").value())
                .isEqualTo(new ValueEditor(ValueEditor.Kind.SWITCH, "false", List.of()));
        assertThat(row(text, "query/ports/tags:").value())
                .isEqualTo(new ValueEditor(ValueEditor.Kind.LITERAL, "[\"a\", \"b\"]", List.of()));
        assertThat(row(text, "query/ports/near:").value())
                .isEqualTo(new ValueEditor(ValueEditor.Kind.VARIABLE, "$at", List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"$price\"", "\"null\"", "\"two\\nlines\"", "\"\\\"quoted\\\"\""})
    void aStringThatWouldBeMisreadKeepsItsQuotes(String literal) {
        assertThat(row("{ clock(zone: " + literal + ") }", "query/clock/zone:")
                        .value()
                        .text())
                .isEqualTo(literal);
    }

    private static List<String> roots(String marked) {
        return builder(marked).rows(row -> false).stream().map(RowsTest::label).toList();
    }

    private static String tree(String marked) {
        return builder(marked).rows(Row::ticked).stream()
                .map(row -> "  ".repeat(row.path().depth()) + (row.ticked() ? "x " : "- ") + label(row) + "\n")
                .collect(Collectors.joining());
    }

    private static String label(Row row) {
        return (row.prefix() + " " + row.name()).strip()
                + (row.value() == null ? "" : " = " + row.value().text());
    }
}
