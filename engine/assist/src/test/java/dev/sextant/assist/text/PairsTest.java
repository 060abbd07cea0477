package dev.sextant.assist.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ a(b: [1, {c: \"}\\\"(\"}]) { d } }",
                "{ # (\n}",
                "\"\"\"a \"b\" {\"\"\" query { a(b: \"\") }",
                "{\"a\": [\"\\\\\"]}"
            })
    void typingATextWithAllItsClosersGivesThatText(String text) {
        assertThat(type("|", text)).isEqualTo(text + "|");
    }

    @Test
    void anOpeningBracketOrQuoteBringsItsPartner() {
        assertThat(type("|", "{a(b: [\"")).isEqualTo("{a(b: [\"|\"])}");
    }

    @Test
    void noPartnerIsAddedBeforeAWordOrWhereOneIsWaiting() {
        assertThat(type("a |b", "(")).isEqualTo("a (|b");
        assertThat(type("{ a | b } }", "{")).isEqualTo("{ a {| b } }");
    }

    @Test
    void aClosingBracketStepsOverItsLikeUnlessOneIsMissing() {
        assertThat(type("{\n  a\n  |\n}", "}")).isEqualTo("{\n  a\n}|");
        assertThat(type("{ a | }", "}")).isEqualTo("{ a }|");
        assertThat(type("{ a { b |}", "}")).isEqualTo("{ a { b }|}");
    }

    @Test
    void theWholeTextIsReplacedRatherThanWrapped() {
        assertThat(Fixtures.marked(
                        "{ a }", Pairs.type("{ a }", new Span(0, 5), '{').orElseThrow()))
                .isEqualTo("{|}");
    }

    @Test
    void aSelectionIsWrapped() {
        assertThat(Fixtures.marked(
                        "a: b", Pairs.type("a: b", new Span(3, 4), '[').orElseThrow()))
                .isEqualTo("a: [b|]");
    }

    @Test
    void backspaceTakesAnEmptyPairButNotTheEndOfAString() {
        assertThat(Fixtures.marked("a()", Pairs.erase("a()", 2).orElseThrow())).isEqualTo("a|");
        assertThat(Fixtures.marked("\"\"", Pairs.erase("\"\"", 1).orElseThrow()))
                .isEqualTo("|");
        assertThat(Pairs.erase("\"\\\"\"", 3)).isEmpty();
    }

    private static String type(String start, String keys) {
        String marked = start;
        for (char key : keys.toCharArray()) {
            Span caret = new Span(Fixtures.caret(marked), Fixtures.caret(marked));
            marked = Fixtures.marked(
                    marked,
                    Pairs.type(Fixtures.text(marked), caret, key)
                            .orElse(CaretEdit.after(new TextEdit(caret.start(), caret.end(), "" + key))));
        }
        return marked;
    }
}
