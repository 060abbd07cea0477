package dev.sextant.assist.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SearchTest {
    @Test
    void caseAndWholeWordsNarrowTheSearch() {
        assertThat(new Search("é", false, false).in("É é éa")).hasSize(3);
        assertThat(new Search("é", true, true).in("É é éa")).containsExactly(new Span(2, 3));
    }

    @Test
    void neitherTheQueryNorTheReplacementIsAPattern() {
        assertThat(new Search("$a(", false, false).replaceAll("$a( $A(", "$1\\").applyTo("$a( $A("))
                .isEqualTo("$1\\ $1\\");
    }
}
