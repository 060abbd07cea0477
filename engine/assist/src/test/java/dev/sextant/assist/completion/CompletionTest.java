package dev.sextant.assist.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    @Test
    void fieldsComeWithTheirTypeDescriptionAndDeprecation() {
        assertThat(labels("{ port { | } }")).containsExactly("name", "ships", "twin", "__typename", "radio");
        Proposal clock = at("{ cl| }").get(0);
        assertThat(List.of(clock.detail(), clock.description()))
                .containsExactly("String!", "The time at the harbour office.");
        assertThat(clock.matched()).containsExactly(new Span(0, 2));
        assertThat(at("{ port { rad| } }").get(0).deprecation()).isEqualTo("Call instead.");
    }

    @Test
    void aMisspeltFieldIsFoundAndReplacedWhole() {
        assertThat(take("{ klock| }")).isEqualTo("{ clock| }");
        assertThat(take("{ cl|ack }")).isEqualTo("{ clock| }");
        assertThat(take("{ |vessel }")).isEqualTo("{ clock |vessel }");
    }

    @Test
    void takingAFieldAddsItsRequiredArgumentsAndBraces() {
        assertThat(take("{\n  por|\n}")).isEqualTo("{\n  port(code: \"|\") {\n    |\n  }\n}");
        assertThat(take("{ port { shi| } }")).isEqualTo("{ port { ships(first: [10]) { | } } }");
        assertThat(take("mutation { b| }")).isEqualTo("mutation { book(input: { ship: \"|\", tide: [HIGH] }) { | } }");
        assertThat(take("query($code: ID!) { por| }")).isEqualTo("query($code: ID!) { port(code: $code) { | } }");
    }

    @Test
    void whatIsAlreadyThereIsNotAddedAgain() {
        assertThat(take("{ por|(code: 1) { name } }")).isEqualTo("{ port|(code: 1) { name } }");
        assertThat(take("{ ves| { name } }")).isEqualTo("{ vessel| { name } }");
        assertThat(take("{ ports(ti|: LOW) }")).isEqualTo("{ ports(tide|: LOW) }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ port { na|",
                "{ port(code: ) { na| } }",
                "query A { port {\n  twin {\n}\nquery B { port { na| } }",
                "{ port { x: na|\n twin } }",
                "fragment F on Port { na|"
            })
    void fieldsAreFoundInHalfTypedDocuments(String marked) {
        assertThat(labels(marked)).startsWith("name");
    }

    @Test
    void argumentsAndInputFieldsLeaveOutThoseGiven() {
        assertThat(labels("{ ports(tide: LOW, | open: true) }")).containsExactly("near", "tags", "since");
        assertThat(labels("{ ports(near: {lat: 1, |")).containsExactly("lon", "label");
        assertThat(labels("{ clock @skip(|) }")).containsExactly("if");
        assertThat(labels("{ find(by: {name: \"x\", |}) }")).isEmpty();
        assertThat(take("{ ports(ti|")).isEqualTo("{ ports(tide: |");
    }

    @Test
    void valuesAndVariablesFitTheType() {
        String head = "query($t: Tide, $s: String, $id: ID, $sure: ID!, $preset: ID = 1) ";
        assertThat(labels(head + "{ ports(tide: |) }")).containsExactly("HIGH", "LOW", "$t", "null");
        assertThat(labels(head + "{ port(code: $|) }")).containsExactly("$sure", "$preset");
        assertThat(labels(head + "{ ...F } fragment F on Query { clock(zone: $|) }"))
                .containsExactly("$s");
        assertThat(labels("{ ports(open: | tide: LOW) }")).containsExactly("true", "false", "null");
        assertThat(labels("query($t: Tide = |) { clock }")).containsExactly("HIGH", "LOW", "null");
        assertThat(take(head + "{ port(code: su|) }")).endsWith("(code: $sure|) }");
        assertThat(take("{ ports(near: |) }")).isEqualTo("{ ports(near: { | }) }");
    }

    @Test
    void typesAreThoseThatCanStandThere() {
        assertThat(labels("query($p: [Po|")).containsExactly("Position");
        assertThat(labels("{ vessel { ... on | } }")).containsExactly("Ship", "Ferry", "Vessel", "Hit");
        assertThat(take("fragment F on Fer|")).isEqualTo("fragment F on Ferry {\n  |\n}");
    }

    @Test
    void fragmentsAreThoseThatApplyAndMakeNoCycle() {
        String fragments = " fragment S on Ship { ...V } fragment P on Port { name }";
        assertThat(labels("{ vessel { ...| } }" + fragments))
                .containsExactly("S", "on Ship", "on Ferry", "on Vessel", "on Hit");
        assertThat(labels("fragment V on Vessel { ...| }" + fragments)).doesNotContain("S", "V");
        assertThat(take("{\n  vessel {\n    ...Fer|\n  }\n}")).contains("    ... on Ferry {\n      |\n    }\n");
        assertThat(take("{ vessel { fer| } }")).isEqualTo("{ vessel { ... on Ferry { | } } }");
    }

    @Test
    void directivesFitTheirLocation() {
        assertThat(labels("{ clock @skip(if: true) @| }")).containsExactly("@include");
        assertThat(labels("query Q @| { clock }")).isEmpty();
        assertThat(take("{ clock @sk| }")).isEqualTo("{ clock @skip(if: [true]) }");
    }

    @Test
    void keywordsStartADefinition() {
        assertThat(labels("{ clock }\n|")).containsExactly("query", "mutation", "subscription", "fragment");
        assertThat(take("mut|")).isEqualTo("mutation |");
        assertThat(take("fragment F |")).isEqualTo("fragment F on |");
    }

    @Test
    void aVariableThatIsUsedIsOfferedForDefinition() {
        assertThat(take("query($|) { port(code: $where) { name } }")).startsWith("query($where: ID!|)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ # cl|\n}",
                "{ clock(zone: \"n|\") }",
                "{ port(code: 1|) }",
                "query Q|",
                "{ cl|: clock }",
                "{ nothing { | } }",
                "query($c|) { clock }"
            })
    void nothingIsOfferedInTextOrForANewName(String marked) {
        assertThat(labels(marked)).isEmpty();
    }

    /** The text after a proposal, with each stop marked: by a bar, or by square brackets if it selects something. */
    static String after(String marked, Proposal proposal) {
        StringBuilder text = new StringBuilder(proposal.edit().applyTo(Fixtures.text(marked)));
        for (int i = proposal.stops().size() - 1; i >= 0; i--) {
            Span stop = proposal.stops().get(i);
            String selected = stop.in(text.toString());
            text.replace(stop.start(), stop.end(), selected.isEmpty() ? "|" : "[" + selected + "]");
        }
        return text.toString();
    }

    private static List<Proposal> at(String marked) {
        return Completion.inDocument(Fixtures.SCHEMA, Fixtures.text(marked), Fixtures.caret(marked));
    }

    private static List<String> labels(String marked) {
        return at(marked).stream().map(Proposal::label).toList();
    }

    private static String take(String marked) {
        return after(marked, at(marked).get(0));
    }
}
