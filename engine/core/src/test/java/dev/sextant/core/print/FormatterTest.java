package dev.sextant.core.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.source.Source;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatterTest {
    @Test
    void everyCommentStaysByItsCode() {
        assertThat(format("# one\n{ jar( # two\n n: 1) # three\n # four\n}\n# five"))
                .isEqualTo("""
                # one
                {
                  jar(
                    # two
                    n: 1
                  ) # three
                  # four
                }
                # five
                """);
    }

    @Test
    void commentsStayWithUnionMembersAndBelowDescriptions() {
        assertThat(format("\"About\" # why\nunion U = A # first\n | B # last")).isEqualTo("""
                "About"
                # why
                union U =
                  | A # first
                  | B # last
                """);
    }

    @Test
    void longArgumentListsWrapAndShortOnesDoNot() {
        assertThat(
                        format(
                                "{a(\nb:1\nc:[2,3]) search(text:\"a long way round the harbour\",within:{north:60.5,south:59.5,east:11},first:10){id}}"))
                .isEqualTo("""
                {
                  a(b: 1, c: [2, 3])
                  search(
                    text: "a long way round the harbour"
                    within: { north: 60.5, south: 59.5, east: 11 }
                    first: 10
                  ) {
                    id
                  }
                }
                """);
    }

    @Test
    void singleBlankLinesAreKept() {
        assertThat(format("\n\n{\n\n a\n\n\n\n b\n c\n\n}\n\n")).isEqualTo("{\n  a\n\n  b\n  c\n}\n");
    }

    @Test
    void aTrailingSpaceInADescriptionIsKept() {
        assertThat(format("type A { \"\"\"\n  Break.  \n  Here. \n\"\"\" b: ID }"))
                .isEqualTo("type A {\n  \"\"\"\n  Break.  \n  Here. \n  \"\"\"\n  b: ID\n}\n");
    }

    @Test
    void escapesStayAsTheyWereWritten() {
        assertThat(format("{a(b:\"\\u00e9\\t\")}")).isEqualTo("{\n  a(b: \"\\u00e9\\t\")\n}\n");
    }

    @Test
    void theIndentCanBeChosen() {
        assertThat(Formatter.format(Source.of("{a{b}}"), 4).orThrow()).isEqualTo("{\n    a {\n        b\n    }\n}\n");
    }

    @Test
    void textWithASyntaxErrorIsNotFormatted() {
        assertThat(Formatter.format(Source.of("{ a(b: ) }")).errors())
                .map(GraphQLError::message)
                .containsExactly("Expected a value, found \")\".");
    }

    @Test
    void textWithoutCodeKeepsItsComments() {
        assertThat(format("  # only this  \r\n")).isEqualTo("# only this\n");
        assertThat(format(" \n")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.sextant.core.print.FormatterCases#names")
    void aCaseIsFormattedAsPrettierDoesAndThenStaysSo(String name) throws IOException {
        String expected = FormatterCases.expected(name);

        assertThat(format(FormatterCases.input(name))).isEqualTo(expected);
        assertThat(format(expected)).isEqualTo(expected);
    }

    @Test
    void anIgnoredNodeGetsLineFeedsLikeTheRest() {
        assertThat(format("# prettier-ignore\r\n{ a  \r\n   b }\r\n")).isEqualTo("# prettier-ignore\n{ a  \n   b }\n");
    }

    private static String format(String text) {
        return Formatter.format(Source.of(text)).orThrow();
    }
}
