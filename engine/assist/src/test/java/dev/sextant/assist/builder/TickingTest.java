package dev.sextant.assist.builder;

import static dev.sextant.assist.builder.Clicks.builder;
import static dev.sextant.assist.builder.Clicks.path;
import static dev.sextant.assist.builder.Clicks.toggle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TickingTest {
    @Test
    void tickingAFieldThenItsChildWritesTheQuery() {
        assertThat(toggle("", "query/vessel", "query/vessel/name"))
                .isEqualTo("query {\n  vessel {\n    name\n  }\n}\n");
    }

    @Test
    void aDeepFieldBringsItsParentsAndTheirRequiredArguments() {
        assertThat(toggle("", "query/port/ships/name")).isEqualTo("""
                query {
                  port(code: "") {
                    ships(first: 10) {
                      name
                    }
                  }
                }
                """);
    }

    @Test
    void theEditIsTheSmallestOne() {
        assertThat(builder("{\n  clock\n}").toggle(path("query/vessel")).edit())
                .isEqualTo(new TextEdit(10, 10, "  vessel\n"));
    }

    @Test
    void aNewFieldTakesTheLayoutAroundIt() {
        assertThat(toggle("{ clock }", "query/vessel/name")).isEqualTo("{ clock vessel { name } }");
        assertThat(toggle("{\n\tclock\n}", "query/vessel/name")).isEqualTo("{\n\tclock\n\tvessel {\n\t\tname\n\t}\n}");
        assertThat(toggle("{\n    clock # now\n}", "query/vessel/name"))
                .isEqualTo("{\n    clock # now\n    vessel {\n        name\n    }\n}");
    }

    @Test
    void aSecondOperationGetsANameAndTheCaret() {
        String text = "|query NewSubscription { clock }\n";

        assertThat(Fixtures.marked(text, builder(text).toggle(path("subscription/arrivals"))))
                .isEqualTo("query NewSubscription { clock }\n\nsubscription NewSubscription2 {\n  arrivals\n}|\n");
    }

    @Test
    void onlyTheOperationAtTheCaretChanges() {
        assertThat(toggle("query A { clock } query B { |clock }", "query/vessel"))
                .isEqualTo("query A { clock } query B { clock vessel }");
    }

    @Test
    void aFieldOfAPossibleTypeBringsItsInlineFragment() {
        assertThat(toggle("{ find { __typename } }", "query/find/... on Ship/name"))
                .isEqualTo("{ find { __typename ... on Ship { name } } }");
    }

    @Test
    void theFillerOfAnInlineFragmentGivesWayToTheFirstField() {
        assertThat(toggle("{ vessel }", "query/vessel/... on Ferry"))
                .isEqualTo("{ vessel { ... on Ferry { __typename } } }");
        assertThat(toggle("{ vessel }", "query/vessel/... on Ferry", "query/vessel/... on Ferry/decks"))
                .isEqualTo("{ vessel { ... on Ferry { decks } } }");
    }

    @Test
    void aRowUnderASpreadEditsTheFragmentAndLeavesTheCaretInTheOperation() {
        String text = "{ port { |...P } } fragment P on Port { name }";

        assertThat(Fixtures.marked(text, builder(text).toggle(path("query/port/...P/radio"))))
                .isEqualTo("{ port { ...P } }| fragment P on Port { name radio }");
    }

    @Test
    void untickingTheLastFieldRemovesItsParent() {
        assertThat(toggle("{\n  clock\n  port(code: \"\") {\n    name\n  }\n}", "query/port/name"))
                .isEqualTo("{\n  clock\n}");
    }

    @Test
    void aParentThatTheUserGaveSomethingStays() {
        assertThat(toggle("{ port(code: \"BGO\") { name } }", "query/port/name"))
                .isEqualTo("{ port(code: \"BGO\") }");
        assertThat(toggle("{ v: vessel { name } }", "query/v: vessel/name")).isEqualTo("{ v: vessel }");
    }

    @Test
    void anEmptiedOperationGoesUnlessItWasNamedByTheUser() {
        assertThat(toggle("query {\n  clock\n}\n", "query/clock")).isEmpty();
        assertThat(toggle("query Now {\n  clock\n}\n", "query/clock")).isEqualTo("query Now {\n  __typename\n}\n");
    }

    @Test
    void commentsInWhatIsUntickedStay() {
        assertThat(toggle(
                        "{\n  clock # now\n  vessel { # one\n    name # two\n  }\n  ports\n}",
                        "query/vessel",
                        "query/clock"))
                .isEqualTo("{\n  # now\n  # one\n  # two\n  ports\n}");
    }

    @Test
    void neighboursInAMinifiedTextAreKeptApart() {
        assertThat(toggle("{clock vessel{name}ports}", "query/vessel")).isEqualTo("{clock ports}");
    }

    @Test
    void aVariableGoesWithItsLastUse() {
        assertThat(toggle("query Q($z: String, $c: ID!) { clock(zone: $z) port(code: $c) }", "query/clock"))
                .isEqualTo("query Q($c: ID!) { port(code: $c) }");
        assertThat(toggle(
                        "query Q($z: String) { clock(zone: $z) ...F } fragment F on Query { a: clock(zone: $z) }",
                        "query/clock"))
                .startsWith("query Q($z: String) { ...F }");
        assertThat(toggle("query Q($later: Int) { clock vessel }", "query/clock"))
                .isEqualTo("query Q($later: Int) { vessel }");
    }

    @ParameterizedTest
    @ValueSource(strings = {"query Q", "query Q {", "query Q {}", "query Q {\n  \n}"})
    void anOperationThatHasJustBeenBegunIsCompleted(String text) {
        assertThat(toggle(text, "query/clock")).isEqualTo("query Q {\n  clock\n}");
    }

    @Test
    void aSyntaxErrorElsewhereDoesNotStopAClick() {
        assertThat(toggle("{\n  clock(zone: )\n  vessel {\n    name\n  }\n}", "query/vessel/__typename"))
                .isEqualTo("{\n  clock(zone: )\n  vessel {\n    name\n    __typename\n  }\n}");
    }

    @Test
    void aRowThatIsGoneGivesNoEdit() {
        assertThat(builder("{ clock }").toggle(path("query/old: clock")).edit().isEmpty())
                .isTrue();
        assertThat(builder("{ clock }").toggle(path("query")).edit().isEmpty()).isTrue();
    }
}
