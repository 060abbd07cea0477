package dev.sextant.assist.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.Fixtures;
import dev.sextant.assist.text.Span;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            { t: klo|ck }                             → Change to "clock"                 → { t: clock| }
            |{ klock }                                → Change to "clock"                 → { clock| }
            { clock(zo|en: "") }                      → Change to "zone"                  → { clock(zone|: "") }
            { clock(un|heard: 1) }                    → Remove "unheard"                  → { clock| }
            { clock @sk|pi(if: true) }                → Change to "skip"                  → { clock @skip|(if: true) }
            { ports(tide: LO|) { name } }             → Change to "LOW"                   → { ports(tide: LOW|) { name } }
            { ports(tide: "LO|W") { name } }          → Remove the quotes                 → { ports(tide: LOW|) { name } }
            { clock(zone: U|TC) }                     → Put it in quotes                  → { clock(zone: "UTC"|) }
            { vessel { ... on Fery| { name } } }      → Change to "Ferry"                 → { vessel { ... on Ferry| { name } } }
            { vessel { de|cks } }                     → Select it inside "... on Ferry"   → { vessel { ... on Ferry { decks }| } }
            { clock unhe|ard }                        → Remove "unheard"                  → { clock| }
            { ves|sel }                               → Add the selection { name }        → { vessel { name| } }
            { clock { a| } }                          → Remove the selection              → { clock| }
            { po|rt { name } }                        → Add the argument "code"           → { port(code: "|") { name } }
            { clock @sk|ip }                          → Add the argument "if"             → { clock @skip(if: true)| }
            { ports(near: {|lat: 1}) { name } }       → Add the input field "lon"         → { ports(near: {lat: 1, lon: 0.0|}) { name } }
            { clock(zone: $|z) }                      → Define $z: String                 → query ($z: String) { clock(zone: $z|) }
            query Q($|z: ID) { clock }                → Remove $z                         → query Q| { clock }
            query($c: ID) { port(code: $|c) { name } } → Change the type of $c to ID!     → query($c: ID!|) { port(code: $c) { name } }
            { clock cl|ock(zone: "") }                → Give one the alias "clock2"       → { clock clock2|: clock(zone: "") }
            {| clock } query Q { clock }              → Name the operation Query          → query Query |{ clock } query Q { clock }
            { clock(zone: “U|TC”) }                   → Use straight double quotes        → { clock(zone: "UTC"|) }
            {|\u00a0clock }                           → Replace with an ordinary space    → { |clock }
            {\u00a0clock(zone:\u00a0‘|Z’) }           → Fix all such characters     → { clock(zone: "|Z") }
            """)
    void theBestFixLeavesNoProblem(String marked, String title, String expected) {
        Fix best = at(marked, "").get(0);

        assertThat(best.title()).isEqualTo(title);
        assertThat(Fixtures.marked(marked, best.rewrite().document())).isEqualTo(expected);
        assertThat(Analysis.of(Fixtures.SCHEMA, Fixtures.text(expected)).diagnostics())
                .isEmpty();
    }

    @Test
    void aFragmentIsDefinedOrRemoved() {
        assertThat(applied("{ vessel { ...|V } }\n"))
                .isEqualTo("{ vessel { ...V } }\n\nfragment V on Vessel {\n  name|\n}\n");
        assertThat(applied("{ clock }\n\nfragment |V on Vessel { name }\n")).isEqualTo("{ clock }\n|");
    }

    @Test
    void anUnusedVariableTakesItsKeyAlong() {
        String json = "{\"z\": 1, \"y\": 2}";

        assertThat(at("query($|z: ID) { clock }", json)
                        .get(0)
                        .rewrite()
                        .variables()
                        .applyTo(json))
                .isEqualTo("{\"y\": 2}");
    }

    @Test
    void refactoringsFollowTheFixes() {
        assertThat(at("query($zone: String) { clock(zone: $zoen|) }", ""))
                .map(Fix::title)
                .containsExactly(
                        "Change to \"zone\"",
                        "Define $zoen: String",
                        "Replace the variable with its value",
                        "Extract a fragment");
    }

    @Test
    void aFixWorksBesideASyntaxError() {
        assertThat(applied("{ klo|ck port(code: ")).isEqualTo("{ clock| port(code: ");
    }

    private static String applied(String marked) {
        return Fixtures.marked(marked, at(marked, "").get(0).rewrite().document());
    }

    private static List<Fix> at(String marked, String json) {
        int caret = Fixtures.caret(marked);
        return Fixes.at(Analysis.of(Fixtures.SCHEMA, Fixtures.text(marked)), json, new Span(caret, caret));
    }

    @Test
    void aPlaceholderInAStringIsAWarningWhoseFixMovesItToTheVariables() {
        String marked = "{ port(code: \"{{port|Code}}\") { name } a: clock(zone: \"{{!a}} {{ }} {a}\") }";
        Fix best = at(marked, "").get(0);

        assertThat(Analysis.of(null, Fixtures.text(marked)).diagnostics())
                .extracting(Diagnostic::severity, Diagnostic::message)
                .containsExactly(
                        tuple(
                                Severity.WARNING,
                                "{{portCode}} is sent as it is: placeholders are filled in variables, not in GraphQL text. Turn the value into a variable."));
        assertThat(best.kind()).isEqualTo(Fix.Kind.QUICK_FIX);
        assertThat(applied(marked)).startsWith("query ($code: ID!) { port(code: $code|)");
        assertThat(best.rewrite().variables().applyTo("")).isEqualToIgnoringWhitespace("{\"code\": \"{{portCode}}\"}");
    }
}
