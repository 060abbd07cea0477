package dev.sextant.assist.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BracketsTest {
    @Test
    void partnersAreFoundPastStringsCommentsAndUnclosedParentheses() {
        Brackets brackets = Brackets.of("{ a(b: \"}\" # }\n}");

        assertThat(brackets.at(0)).contains(new Brackets.Pair(0, 15, 0, 1));
        assertThat(brackets.at(16)).isEqualTo(brackets.around(5));
        assertThat(brackets.at(4)).isEmpty();
    }

    @Test
    void onlyAPairWithLinesInsideFolds() {
        Map<Integer, Brackets.Pair> folds =
                Brackets.of("{ a {\n  b {\n  }\n  c {\n    d\n  } }\n}").folds();

        assertThat(folds.values())
                .map(pair -> pair.openLine() + "-" + pair.closeLine())
                .containsExactly("0-6", "3-5");
    }
}
