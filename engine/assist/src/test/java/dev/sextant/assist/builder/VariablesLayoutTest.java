package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VariablesLayoutTest {
    private static final String QUERY = "query ($w: article_bool_exp) { article(where: $w) { id } }";
    private static final String SHORT = """
            {
              "w": { "title": { "_ilike": "%tides, {currents} and winds%" } }
            }""";
    private static final String BROKEN = """
            {
              "w": {
                "title": { "_ilike": "%tides, {currents} and winds%" },
                "rating": { "_eq": 0 }
              }
            }""";

    @Test
    void aValueBreaksOverLinesWhenItOutgrowsItsLineAndJoinsAgain() {
        BuilderSession session = new BuilderSession(BuilderSession.HASURA, QUERY, SHORT);

        assertThat(session.toggle("query/article/where:/rating:/_eq:").json).isEqualTo(BROKEN);
        assertThat(session.toggle("query/article/where:/rating:").json).isEqualTo(SHORT);
    }

    @Test
    void aTypedValueBreaksEveryObjectThatItMakesTooLong() {
        BuilderSession session = new BuilderSession(BuilderSession.HASURA, QUERY, SHORT);

        assertThat(session.set("query/article/where:/title:/_ilike:", "x".repeat(60)).json)
                .isEqualTo("""
                        {
                          "w": {
                            "title": {
                              "_ilike": "%s"
                            }
                          }
                        }""".formatted("x".repeat(60)));
    }

    @Test
    void aLongValueThatBecomesAVariableIsBrokenAtOnce() {
        BuilderSession session = new BuilderSession(
                BuilderSession.HASURA,
                "{ article(where: {title: {_ilike: \"%tides, {currents} and winds%\"}, rating: {_eq: 0}}) { id } }",
                "");

        session.apply(session.builder()
                .toggleVariable(Clicks.path("query/article/where:"), "")
                .orThrow());

        assertThat(session.json).isEqualTo(BROKEN.replace("\"w\"", "\"where\""));
    }

    @Test
    void whatWasLaidOutByHandOrHasACommentKeepsItsLayout() {
        for (String json : new String[] {
            "{\n  \"w\": {\n    \"title\": {\"_ilike\": \"a\"}\n  }\n}",
            "{\n  \"w\": { /* why */ \"title\": { \"_ilike\": \"a\" } }\n}",
            "{\"w\": {\"title\": {\"_ilike\": \"a\"}}}"
        }) {
            assertThat(new BuilderSession(BuilderSession.HASURA, QUERY, json)
                            .set("query/article/where:/title:/_ilike:", "x".repeat(80))
                            .json)
                    .isEqualTo(json.replace("\"a\"", "\"" + "x".repeat(80) + "\""));
        }
    }
}
