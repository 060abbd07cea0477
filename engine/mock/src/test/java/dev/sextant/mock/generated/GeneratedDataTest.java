package dev.sextant.mock.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import dev.sextant.mock.Operations;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedDataTest {
    private static final Schema SCHEMA =
            Schemas.fromSdl(List.of(Source.of("""
            scalar DateTime scalar Date scalar URI scalar UUID scalar BigInt scalar JSON scalar Mystery
            enum Size { SMALL LARGE }
            interface Named { name: String! }
            type Cat implements Named { name: String!  lives: Int! }
            type Dog implements Named { name: String! }
            union Pet = Cat | Dog
            type CatConnection { nodes: [Cat!]! }
            type Query {
              int: Int!  float: Float!  flag: Boolean!  id: ID!  text: String!  size: Size!  grid: [[Int!]!]!
              at: DateTime!  day: Date!  uri: URI!  uuid: UUID!  big: BigInt!  json: JSON!  mystery: Mystery!
              named(first: Int, last: Int, limit: Int): [Named!]!
              pets(first: Int = 40): [Pet!]!
              cats(first: Int): CatConnection!
              cat(filter: JSON): Cat
            }
            type Mutation { adopt(name: String!): Cat! }
            type Subscription { born: Cat! }
            """))).orThrow();

    private final Adapter generated = GeneratedData.adapter(SCHEMA, 1);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            int     ; \\d+
            float   ; \\d+\\.\\d+
            flag    ; true|false
            id      ; "\\d+"
            text    ; "[A-Z].+\\."
            size    ; "SMALL"|"LARGE"
            grid    ; \\[(\\[[\\d,]+],?){2,4}]
            at      ; "20\\d\\d-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ"
            day     ; "20\\d\\d-\\d\\d-\\d\\d"
            uri     ; "https://example.com/[a-z-]+"
            uuid    ; "[-0-9a-f]{36}"
            big     ; \\d+
            json    ; \\{"label":"[a-z ]+"}
            mystery ; "[a-z ]+"
            """)
    void aValueHasItsFieldsTypeForAnySeed(String field, String pattern) {
        for (long seed = -10; seed < 10; seed++) {
            Object value = data(GeneratedData.adapter(SCHEMA, seed), "{ " + field + " }")
                    .get(field);

            assertThat(Json.write(value)).matches(pattern);
        }
    }

    @Test
    void aValueDependsOnTheSeedAndItsArgumentsButNotOnWhatElseIsSelected() {
        Object id = data(generated, "{ id }").get("id");
        Map<?, ?> cats = data(generated, "{ a: cat(filter: {n: 1}) { name } b: cat(filter: {n: 2}) { name } }");

        assertThat(data(GeneratedData.adapter(SCHEMA, 1), "{ text other: id }").get("other"))
                .isEqualTo(id);
        assertThat(data(GeneratedData.adapter(SCHEMA, 2), "{ id }").get("id")).isNotEqualTo(id);
        assertThat(cats.get("a")).isNotEqualTo(cats.get("b"));
    }

    @ParameterizedTest
    @CsvSource({"first: 7, 7", "last: 0, 0", "limit: 12, 12", "first: 9 last: 4, 4"})
    void aListIsAsLongAsAskedFor(String arguments, int length) {
        assertThat((List<?>)
                        data(generated, "{ named(" + arguments + ") { name } }").get("named"))
                .hasSize(length);
    }

    @Test
    void aConnectionPassesItsSizeOnToItsLists() {
        Map<?, ?> cats = (Map<?, ?>)
                data(generated, "{ cats(first: 6) { nodes { name } } }").get("cats");

        assertThat((List<?>) cats.get("nodes")).hasSize(6);
    }

    @Test
    void interfacesAndUnionsTakeAllTheirTypes() {
        Map<?, ?> data = data(generated, "{ named(first: 40) { __typename } pets { __typename } }");

        assertThat(Json.write(data.get("named"))).contains("Cat", "Dog");
        assertThat(Json.write(data.get("pets"))).contains("Cat", "Dog");
    }

    @Test
    void aSubscriptionTicksWithNewValuesAndTheSameOnesEachTime() {
        String born = "subscription { born { name lives } }";

        List<String> events = Operations.events(generated, born, 2, () -> {});

        assertThat(events)
                .doesNotHaveDuplicates()
                .allMatch(event -> event.startsWith("{\"data\":{\"born\":{\"name\":"));
        assertThat(Operations.events(generated, born, 2, () -> {})).isEqualTo(events);
    }

    @Test
    void aResultOfMoreThanAMillionValuesIsRefused() {
        assertThatThrownBy(() -> Operations.run(generated, "{ named(first: 2000000000) { name } }"))
                .cause()
                .isInstanceOfSatisfying(ClientException.class, failure -> {
                    assertThat(failure.kind()).isEqualTo(ClientException.Kind.TOO_LARGE);
                    assertThat(failure).hasMessageContaining("1,000,000");
                });
    }

    private static Map<?, ?> data(Adapter adapter, String document) {
        Response response = Operations.run(adapter, document);
        assertThat(response.errors()).isEmpty();
        return (Map<?, ?>) response.toMap().get("data");
    }
}
