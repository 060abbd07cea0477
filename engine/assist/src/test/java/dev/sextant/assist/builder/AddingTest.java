package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.ways.Way;
import dev.sextant.assist.ways.Ways;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddingTest {
    private final Ways ways = Ways.of(Fixtures.SCHEMA);

    @Test
    void aWayAddsOnlyWhatTheTextLacks() {
        Way way = ways.find("Ferry.decks", 1).get(0);

        assertThat(Clicks.builder("{ vessel { name } }")
                        .add(way)
                        .operation()
                        .edit()
                        .applyTo("{ vessel { name } }"))
                .isEqualTo("{ vessel { name ... on Ferry { decks } } }");
        assertThat(Clicks.builder("{ vessel { ... on Ferry { decks } } }")
                        .add(way)
                        .operation()
                        .edit()
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aFieldGoesWhereItsTypeIsSelectedNearestToTheCaret() {
        assertThat(add("{ ports { name twin { |name } } }", "Port.radio"))
                .isEqualTo("{ ports { name twin { name radio } } }");
        assertThat(add("{ |clock port { twin { name } } }", "Port.radio"))
                .isEqualTo("{ clock port { twin { name } radio } }");
        assertThat(add("{ port { name } }", "Port.ships(after:)"))
                .isEqualTo("{ port { name ships(first: 10, after: \"\") } }");
    }

    @Test
    void otherwiseItComesByTheBestWay() {
        assertThat(add("{ clock }", "Port.radio")).isEqualTo("{ clock ports { radio } }");
        assertThat(add("{ clock }", "Hit")).isEqualTo("{ clock find(by: { name: \"\" }) { __typename } }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            labels | labels { nodes { name } }
            links  | links { edges { node { name } } }
            size   | size { bytes }
            any    | any { __typename }
            """)
    void aWayToAFieldThatNeedsASelectionCanBeRunAtOnce(String field, String written) {
        Schema schema = Schemas.fromSdl("""
                        type Query { a: Int  labels: Labels  links: Links  size: Size  any: Any }
                        type Labels { totalCount: Int  nodes: [Label] }
                        type Links { edges: [Edge] }
                        type Edge { cursor: String  node: Label }
                        type Label { color: String  id: ID  name: String }
                        type Size { name: String @deprecated  at(unit: ID!): Int  bytes: Int }
                        union Any = Label | Size
                        """).orThrow();

        RowEdit edit = Builder.of(schema, Parser.parse("{ a }"), 0)
                .add(Ways.of(schema).find("Query." + field, 1).get(0));

        assertThat(edit.operation().edit().applyTo("{ a }")).isEqualTo("{ a " + written + " }");
        assertThat(edit.row()).isEqualTo(RowPath.of("query", field));
    }

    @Test
    void whatNoOperationCanSelectIsNotAdded() {
        assertThat(Clicks.builder("").add(Fixtures.SCHEMA.type("Tide"), () -> ways))
                .isEmpty();
    }

    private String add(String marked, String coordinate) {
        SchemaElement element =
                Fixtures.SCHEMA.find(SchemaCoordinate.parse(coordinate).orThrow());
        return Clicks.builder(marked)
                .add(element, () -> ways)
                .orElseThrow()
                .operation()
                .edit()
                .applyTo(Fixtures.text(marked));
    }
}
