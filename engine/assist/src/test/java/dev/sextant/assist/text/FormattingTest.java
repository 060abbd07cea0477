package dev.sextant.assist.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import org.junit.jupiter.api.Test;

class FormattingTest {
    @Test
    void theCaretStaysAtItsToken() {
        assertThat(format("{a,b{na|me}}")).isEqualTo("{\n  a\n  b {\n    na|me\n  }\n}\n");
        assertThat(format("{a |b}")).isEqualTo("{\n  a\n  |b\n}\n");
    }

    @Test
    void aTextWithASyntaxErrorIsNotFormatted() {
        assertThat(Formatting.format("{ a(", 0).isSuccess()).isFalse();
    }

    private static String format(String marked) {
        return Fixtures.marked(
                marked,
                Formatting.format(Fixtures.text(marked), Fixtures.caret(marked)).orThrow());
    }
}
