package dev.sextant.assist.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LinesTest {
    @Test
    void commentsAreAddedAtTheLeastIndentationAndTakenAwayAgain() {
        String text = "{\n  a {\n\n    b # c\n  }\n}";
        String commented = Lines.toggleComment(text, new Span(4, 23)).applyTo(text);

        assertThat(commented).isEqualTo("{\n  # a {\n\n  #   b # c\n  # }\n}");
        assertThat(Lines.toggleComment(commented, new Span(4, 27)).applyTo(commented))
                .isEqualTo(text);
    }

    @Test
    void aBlockMovesByOneStep() {
        assertThat(Lines.indent("ab\n\ncd\ne", new Span(1, 7)).applyTo("ab\n\ncd\ne"))
                .isEqualTo("  ab\n\n  cd\ne");
        assertThat(Lines.outdent("   a\n b\n\tc", new Span(0, 10)).applyTo("   a\n b\n\tc"))
                .isEqualTo(" a\nb\nc");
    }
}
