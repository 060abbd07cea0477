package dev.sextant.assist.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import org.junit.jupiter.api.Test;

class IndentationTest {
    @Test
    void aNewLineKeepsTheIndentation() {
        assertThat(enter("{\n    name|\n}")).isEqualTo("{\n    name\n    |\n}");
    }

    @Test
    void aNewLineAfterAnOpeningBracketGoesDeeper() {
        assertThat(enter("  port {|")).isEqualTo("  port {\n    |");
        assertThat(enter("  # like {|")).isEqualTo("  # like {\n  |");
    }

    @Test
    void aNewLineBetweenBracketsMovesTheClosingOneDown() {
        assertThat(enter("  port {| }")).isEqualTo("  port {\n    |\n  }");
    }

    @Test
    void aNewLineBeforeALineLeavesThatLineItsIndentation() {
        assertThat(enter("{\n|    name\n}")).isEqualTo("{\n\n|    name\n}");
    }

    @Test
    void aClosingBracketLinesUpWithItsPartner() {
        String text = "{\n  a {\n    b { c }\n    ";

        assertThat(Indentation.closeBracket(text, text.length(), "}")
                        .orElseThrow()
                        .applyTo(text))
                .isEqualTo("{\n  a {\n    b { c }\n  }");
        assertThat(Indentation.closeBracket("{\n  a ", 6, "}")).isEmpty();
        assertThat(Indentation.closeBracket(text, text.length(), "x")).isEmpty();
    }

    private static String enter(String marked) {
        int caret = Fixtures.caret(marked);
        return Fixtures.marked(marked, Indentation.newLine(Fixtures.text(marked), caret, caret));
    }
}
