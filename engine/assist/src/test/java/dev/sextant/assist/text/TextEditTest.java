package dev.sextant.assist.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextEditTest {
    @Test
    void theEditBetweenTwoTextsLeavesWhatTheyShare() {
        assertThat(TextEdit.between("{ a c }", "{ a b c }")).isEqualTo(new TextEdit(4, 4, "b "));
        assertThat(TextEdit.between("aaa", "aa")).isEqualTo(new TextEdit(2, 3, ""));
        assertThat(TextEdit.between("same", "same").isEmpty()).isTrue();
    }

    @Test
    void aSurrogatePairIsReplacedWhole() {
        assertThat(TextEdit.between("a🙂b", "a🙃b")).isEqualTo(new TextEdit(1, 3, "🙃"));
        assertThat(TextEdit.between("\uD83D\uDE42", "\uD83E\uDE42")).isEqualTo(new TextEdit(0, 2, "\uD83E\uDE42"));
    }

    @Test
    void offsetsMoveWithTheTextAroundThem() {
        TextEdit edit = new TextEdit(2, 6, "x");

        assertThat(IntStream.of(1, 2, 5, 6, 9).map(edit::shift)).containsExactly(1, 2, 3, 3, 6);
    }
}
