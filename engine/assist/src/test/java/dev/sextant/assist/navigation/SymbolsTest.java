package dev.sextant.assist.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.text.Span;
import dev.sextant.core.language.Parser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            { port { shi|ps } }                       → Port.ships: [Ship!]!
            { p|: ports }                             → Query.ports: [Port!]!
            { clock|(zone: "") }                      → Query.clock: String!
            { ports(|open: true) }                    → Query.ports(open:): Boolean = true
            { ports(near: {la|t:                      → Position.lat: Float!
            { ports(tide: LOW|) }                     → Tide.LOW
            { clock |@skip }                          → @skip(if)
            { vessel { ... on Fer|ry { decks } } }    → type Ferry
            query($t: Tide = LOW) { ports(tide: |$t)  → $t: Tide = LOW
            { ...|F } fragment F on Query { clock }   → fragment F on Query
            mutation Bo|ok { x }                      → mutation Book
            """)
    void aSymbolIsDeclaredOnOneLine(String marked, String signature) {
        assertThat(at(marked).orElseThrow().signature()).hasToString(signature);
    }

    @Test
    void descriptionsAndDeprecationsComeFromTheSchema() {
        assertThat(at("{ cl|ock }").orElseThrow().description()).isEqualTo("The time at the harbour office.");
        assertThat(at("{ port { ra|dio } }").orElseThrow().deprecation()).contains("Call instead.");
        assertThat(at("{ noth|ing }")).isEmpty();
        assertThat(at("{ clock | }")).isEmpty();
    }

    @Test
    void aVariableInAFragmentIsDefinedByTheOperationThatUsesIt() {
        String marked =
                "query A($z: ID) { clock } query B($z: String) { ...F } fragment F on Query { clock(zone: $|z) }";

        assertThat(at(marked).orElseThrow().definition()).isEqualTo(new Span(35, 36));
    }

    @Test
    void usagesAreOfTheSameThingAndNotOfTheSameWord() {
        assertThat(usages("{ port { na|me twin { name } } vessel { name } }"))
                .isEqualTo("{ port { [name] twin { [name] } } vessel { name } }");
        assertThat(usages("query F { ...F| } fragment F on Query { F: clock }"))
                .isEqualTo("query F { ...[F] } fragment [F] on Query { F: clock }");
        assertThat(
                        usages(
                                "query A($|z: ID) { ...F } query B($z: ID) { ...F } query C($z: ID) { a(b: $z) } fragment F on Query { a(z: $z) }"))
                .isEqualTo(
                        "query A($[z]: ID) { ...F } query B($[z]: ID) { ...F } query C($z: ID) { a(b: $z) } fragment F on Query { a(z: $[z]) }");
    }

    private static Symbols symbols(String marked) {
        return new Symbols(Fixtures.SCHEMA, Parser.parse(Fixtures.text(marked)));
    }

    private static Optional<Symbol> at(String marked) {
        return symbols(marked).at(Fixtures.caret(marked));
    }

    private static String usages(String marked) {
        StringBuilder text = new StringBuilder(Fixtures.text(marked));
        List<Span> spans = new ArrayList<>(symbols(marked).usages(at(marked).orElseThrow()));
        Collections.reverse(spans);
        spans.forEach(span -> text.insert(span.end(), ']').insert(span.start(), '['));
        return text.toString();
    }
}
