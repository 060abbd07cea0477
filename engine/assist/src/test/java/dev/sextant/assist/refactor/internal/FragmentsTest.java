package dev.sextant.assist.refactor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.text.Span;
import dev.sextant.core.language.Parser;
import org.junit.jupiter.api.Test;

class FragmentsTest {
    private static final String WHOLE =
            "{\n  port(code: 1) {\n    name # short\n    twin {\n      name\n    }\n  }\n}\n";
    private static final String SPLIT =
            "{\n  port(code: 1) {\n    ...PortFields|\n  }\n}\n\nfragment PortFields on Port {\n  name # short\n  twin {\n    name\n  }\n}\n";

    @Test
    void whatAFieldSelectsIsExtractedAndInlinedAgain() {
        assertThat(extract(WHOLE, new Span(5, 5))).isEqualTo(SPLIT);
        assertThat(Fixtures.text(inline(SPLIT))).isEqualTo(WHOLE);
    }

    @Test
    void aRangeExtractsTheSelectionsThatItTouches() {
        String text = "{ port { name radio twin { name } } }\nfragment PortFields on Port { name }";

        assertThat(extract(text, new Span(text.indexOf("dio"), text.indexOf("win"))))
                .isEqualTo(
                        "{ port { name ...PortFields2| } }\nfragment PortFields on Port { name }\n\nfragment PortFields2 on Port {\n  radio twin { name }\n}");
    }

    @Test
    void anotherTypeOrADirectiveNeedsAnInlineFragment() {
        assertThat(inline("{ vessel { ...|F @skip(if: true) ...F } } fragment F on Ferry { decks }"))
                .isEqualTo("{ vessel { |... on Ferry @skip(if: true) { decks } ...F } } fragment F on Ferry { decks }");
    }

    @Test
    void aLastCommentNeverSwallowsWhatFollowsTheSpread() {
        assertThat(inline("{ ...|F }\n\nfragment F on Query { clock # now\n}")).isEqualTo("{ |clock # now\n }");
    }

    private static String extract(String text, Span range) {
        return Fixtures.marked(
                text,
                Fragments.extract(Fixtures.SCHEMA, Parser.parse(text), range).orElseThrow());
    }

    private static String inline(String marked) {
        return Fixtures.marked(
                marked,
                Fragments.inline(Fixtures.SCHEMA, Parser.parse(Fixtures.text(marked)), Fixtures.caret(marked))
                        .orElseThrow());
    }
}
