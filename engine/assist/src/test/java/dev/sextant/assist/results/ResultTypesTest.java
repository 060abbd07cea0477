package dev.sextant.assist.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.core.ast.Document;
import dev.sextant.core.language.Parser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultTypesTest {
    @Test
    void typesAreFoundThroughAliasesListsAndFragments() {
        Document document = Parser.parseStrict("""
                { all: ports { __typename ...P } vessel { ... on Ship { x: name } ... on Ferry { x: decks } } }
                fragment P on Port { twin { name } }""");
        ResultTypes types =
                new ResultTypes(Fixtures.SCHEMA, document, document.operations().get(0));

        assertThat(Stream.<List<?>>of(
                                List.of("all"),
                                List.of("all", 3),
                                List.of("all", 0, "twin"),
                                List.of("all", 0, "__typename"),
                                List.of("vessel", "x"),
                                List.of("ports"))
                        .map(path -> types.at(path).toString()))
                .containsExactly("[[Port!]!]", "[Port!]", "[Port]", "[String!]", "[String!, Int]", "[]");
    }
}
