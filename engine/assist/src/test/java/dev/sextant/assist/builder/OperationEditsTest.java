package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.core.error.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationEditsTest {
    private static final RowPath QUERY = RowPath.of("query");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            { clock }                               ; query Now { clock }
            query { clock }                         ; query Now { clock }
            query ($z: String) { clock(zone: $z) }  ; query Now($z: String) { clock(zone: $z) }
            query Then @a { clock }                 ; query Now @a { clock }
            """)
    void anOperationIsNamedInWhateverFormItHas(String before, String after) {
        assertThat(harbour(before)
                        .change(builder -> OperationEdits.rename(builder, QUERY, " Now "))
                        .text())
                .isEqualTo(after);
    }

    @Test
    void namingAnEmptyTextStartsTheOperationAndTheFirstTickFillsIt() {
        assertThat(harbour("")
                        .change(builder -> OperationEdits.rename(builder, QUERY, "Now"))
                        .toggle("query/clock")
                        .text())
                .isEqualTo("query Now {\n  clock\n}\n");
    }

    @Test
    void aBadOrTakenNameIsRefused() {
        Builder builder = harbour("query A { |clock } query B { clock }").builder();
        assertThat(refusal(OperationEdits.rename(builder, QUERY, "B"))).isEqualTo("The name \"B\" is taken.");
        assertThat(refusal(OperationEdits.rename(builder, QUERY, "2 go"))).startsWith("\"2 go\" is not a name.");
        assertThat(refusal(OperationEdits.extractFragment(builder, QUERY, "on")))
                .isEqualTo("The name \"on\" is taken.");
    }

    @Test
    void anAddedOperationGetsTheClicksAndALoneOneBeforeItGetsAName() {
        assertThat(harbour("{ clock }\n")
                        .change(builder -> OperationEdits.add(builder, QUERY))
                        .toggle("query/clock")
                        .text())
                .isEqualTo("query Query { clock }\n\nquery NewQuery {\n  clock\n}\n");
    }

    @Test
    void theDuplicateOfAnOperationWithoutANameIsNamedAfterTheNameThatItGets() {
        assertThat(harbour("{\n  clock\n}\n")
                        .change(builder -> OperationEdits.duplicate(builder, QUERY))
                        .text())
                .isEqualTo("query Query {\n  clock\n}\n\nquery QueryCopy {\n  clock\n}\n");
    }

    @Test
    void aDuplicateHasItsOwnNameAndCanBeDeletedAgain() {
        String text = "query A($z: String) {\n  clock(zone: $z) # local\n}\n";
        BuilderSession session = harbour(text).change(builder -> OperationEdits.duplicate(builder, QUERY));
        assertThat(session.text()).isEqualTo(text + "\n" + text.replace("A(", "ACopy("));

        BuilderSession plain =
                harbour("query A {\n  clock\n}\n").change(builder -> OperationEdits.duplicate(builder, QUERY));
        assertThat(plain.change(builder -> OperationEdits.delete(builder, QUERY))
                        .text())
                .isEqualTo("query A {\n  clock\n}\n");
    }

    @Test
    void anExtractedFragmentCanBeSpreadWhereverItFits() {
        BuilderSession session = harbour("{\n  ports {\n    name\n    radio\n  }\n}\n")
                .change(builder -> OperationEdits.extractFragment(builder, Clicks.path("query/ports"), "Parts"))
                .toggle("query/ports/twin/...Parts");

        assertThat(session.text())
                .isEqualTo(
                        "{\n  ports {\n    ...Parts\n    twin {\n      ...Parts\n    }\n  }\n}\n\nfragment Parts on Port {\n  name\n  radio\n}\n");
        assertThat(session.builder().selectedInside(Clicks.path("query/ports"))).isEqualTo(3);
    }

    @Test
    void allArgumentsBecomeVariablesThatSayWhatTheyAre() {
        BuilderSession session = new BuilderSession(BuilderSession.HASURA, """
                query Best {
                  article(limit: 5, where: { _or: [{ title: { _ilike: "%tea%" } }, { rating: { _gte: 4 } }] }) {
                    author {
                      articles(limit: 2, order_by: { title: asc }) { id }
                    }
                  }
                }
                """, "").allToVariables();

        assertThat(session.text()).isEqualTo("""
                query Best(
                  $limit: Int
                  $titleIlike: String
                  $ratingGte: Int
                  $articlesLimit: Int
                  $orderBy: [article_order_by!]
                ) {
                  article(
                    limit: $limit
                    where: {
                      _or: [
                        { title: { _ilike: $titleIlike } }
                        { rating: { _gte: $ratingGte } }
                      ]
                    }
                  ) {
                    author {
                      articles(limit: $articlesLimit, order_by: $orderBy) { id }
                    }
                  }
                }
                """);
        assertThat(session.json.replaceAll("\\s", ""))
                .isEqualTo(
                        "{\"limit\":5,\"titleIlike\":\"%tea%\",\"ratingGte\":4,\"articlesLimit\":2,\"orderBy\":{\"title\":\"asc\"}}");
    }

    private static BuilderSession harbour(String marked) {
        return new BuilderSession(Fixtures.SCHEMA, marked, "");
    }

    private static String refusal(Result<RowEdit> result) {
        return result.errors().get(0).message();
    }
}
