package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputValuesTest {
    private static final String INSERT =
            "mutation ($objects: [article_insert_input!]!) { insert_article(objects: $objects) { affected_rows } }";
    private static final String OBJECTS = "mutation/insert_article/objects:";

    @Test
    void theRowsOfAVariableEditItsJsonAtAnyDepth() {
        BuilderSession session = hasura(INSERT, "{\"other\": 1}")
                .set(OBJECTS + "/[0]/title:", "say \"hi\"")
                .set(OBJECTS + "/[0]/tags:/[0]", "a")
                .set(OBJECTS + "/[0]/tags:/[1]", "$b")
                .toggle(OBJECTS + "/[1]/rating:");

        assertThat(session.text()).isEqualTo(INSERT);
        assertThat(compact(session))
                .isEqualTo("{'other':1,'objects':[{'title':'say\\'hi\\'','tags':['a','$b']},{'title':'','rating':0}]}");
        assertThat(session.row(OBJECTS + "/[0]/title:").value().text()).isEqualTo("say \"hi\"");

        session.toggle(OBJECTS + "/[0]/tags:/[0]").toggle(OBJECTS + "/[1]").toggle(OBJECTS + "/[0]/title:");
        assertThat(compact(session)).isEqualTo("{'other':1,'objects':[{'tags':['$b']}]}");
    }

    @Test
    void aValueOfTheWrongTypeIsRefusedInVariablesToo() {
        assertThat(hasura(INSERT, "")
                        .builder()
                        .setValue(Clicks.path(OBJECTS + "/[0]/rating:"), "high", "")
                        .errors())
                .extracting(GraphQLError::message)
                .containsExactly("high is not a value of type Int.");
    }

    @Test
    void oneObjectForAListHasRowsAndGrowsIntoAList() {
        BuilderSession session = hasura("{ article(order_by: {title: asc}) { id } }", "");
        assertThat(session.row("query/article/order_by:/[0]/title:").value().text())
                .isEqualTo("asc");

        assertThat(session.set("query/article/order_by:/[1]/id:", "desc").text())
                .isEqualTo("{ article(order_by: [{title: asc}, { id: desc }]) { id } }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {"lang": "en", "n": [1, 2.50]} ; { lang: "en", n: [1, 2.50] }
            [true, null]                   ; [true, null]
            {"open": 1                     ; '"{\\"open\\": 1"'
            plain words                    ; '"plain words"'
            """)
    void jsonForAJsonScalarBecomesThatValue(String typed, String written) {
        assertThat(hasura("{ article { id } }", "")
                        .set("query/article/where:/meta:/_contains:", typed)
                        .text())
                .isEqualTo("{ article(where: { meta: { _contains: " + written + " } }) { id } }");
    }

    @Test
    void jsonThatGraphQLCannotWriteIsRefusedInTheTextAndKeptInVariables() {
        String typed = "{\"content-type\": 1}";
        assertThat(hasura("{ article { id } }", "")
                        .builder()
                        .setValue(Clicks.path("query/article/where:/meta:/_contains:"), typed, "")
                        .errors()
                        .get(0)
                        .message())
                .startsWith("GraphQL text can hold this JSON only if all its keys are names.");
        assertThat(compact(hasura(INSERT, "").set(OBJECTS + "/[0]/meta:", typed)))
                .isEqualTo("{'objects':[{'title':'','meta':{'content-type':1}}]}");
    }

    @Test
    void argumentsBreakOverLinesAsFormatWouldAndJoinAgain() {
        String text = "{\n  article(limit: 5) {\n    id\n  }\n}\n";
        BuilderSession session =
                hasura(text, "").set("query/article/where:/title:/_ilike:", "%a title that is too long for one line%");

        assertThat(session.text())
                .contains("article(\n")
                .isEqualTo(Formatter.format(Source.of(session.text())).orThrow());
        assertThat(session.toggle("query/article/where:").text()).isEqualTo(text);
    }

    private static BuilderSession hasura(String text, String json) {
        return new BuilderSession(BuilderSession.HASURA, text, json);
    }

    private static String compact(BuilderSession session) {
        return session.json.replaceAll("\\s", "").replace('"', '\'');
    }
}
