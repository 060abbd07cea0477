package dev.sextant.mock.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.Operations;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schemas as the usual servers and generators shape them. */
class CommonShapesTest {
    private static final Schema SCHEMA = Schemas.fromSdl("""
            scalar smallint scalar float8 scalar UnsignedInt64 scalar jsonb scalar Endpoint
            interface Node { id: ID! }
            type users { id: ID!  name: String!  firstName: String!  age: smallint  lat: float8  meta: jsonb  place: Place }
            type Place implements Node { id: ID!  city: String }
            type Image { url: String! }
            type Product implements Node { id: ID!  handle: String!  stock: UnsignedInt64  image: Image  feed: Endpoint }
            type Money { amount: Float! }
            type Cart { items: [Product!]!  total: Money! }
            type Line { weight: Int! }
            type Graph { id: ID!  edges: [Line!]! }
            type Query { user: users  product: Product  node(id: ID!): Node  cart(first: Int): Cart  graph(id: ID!): Graph }
            input PlaceInput { id: ID  city: String }
            input UserInput { name: String  meta: jsonb  place: PlaceInput }
            type Rows { affected_rows: Int!  returning: [users!]! }
            type UserError { message: String! }
            type Payload { user: users  userErrors: [UserError!]!  error: String  success: Boolean!  deletedUserId: ID }
            type Mutation {
              insert(objects: [UserInput!]!): Rows  update(_set: UserInput): Rows  createMany(inputs: [UserInput!]!): [users!]!
              archive(ids: [ID!]!): [users!]!  one(object: UserInput!): users  create(input: UserInput!): Payload
              delete(id: ID!): Payload  ping: Boolean!
            }
            """).orThrow();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            { user { firstName name } }      ; \\{"firstName":"(.+)","name":"\\1 .+"}
            { user { age } }                 ; \\{"age":[1-7]\\d}
            { user { lat } }                 ; \\{"lat":-?[1-7]?\\d\\.[\\dE-]+}
            { product { stock feed } }       ; \\{"stock":\\d+,"feed":"[a-z ]+"}
            { product { handle } }           ; \\{"handle":"[a-z]+-[a-z]+"}
            { product { image { url } } }    ; .+\\.png"}}
            { cart { total { amount } } }    ; \\{"total":\\{"amount":[\\d.]+}}
            { graph(id: 5) { id } }          ; \\{"id":"5"}
            { node(id: "gid://shop/Product/3") { __typename } } ; .+"Product"}
            """)
    void valuesSuitTheirPlaces(String query, String pattern) {
        assertThat(results(query)).allSatisfy(result -> assertThat(result).matches(pattern));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            insert(objects: [{name: "A"}, {name: "B"}]) { affected_rows returning { name } } ; {"affected_rows":2,"returning":[{"name":"A"},{"name":"B"}]}
            createMany(inputs: [{name: "A"}]) { name }                          ; [{"name":"A"}]
            archive(ids: [4, 7]) { id }                                         ; [{"id":"4"},{"id":"7"}]
            create(input: {name: "A"}) { success error userErrors { message } } ; {"success":true,"error":null,"userErrors":[]}
            delete(id: 9) { deletedUserId }                                     ; {"deletedUserId":"9"}
            ping                                                                ; true
            """)
    void aMutationSucceedsAndEchoesEachOfItsInputs(String field, String expected) {
        assertThat(results("mutation { " + field + " }")).containsOnly(expected);
    }

    @Test
    void anUpdateOfManyRowsShowsInEach() {
        assertThat(results("mutation { update(_set: {name: \"A\"}) { returning { name } } }"))
                .allMatch(result -> result.matches("\\{\"returning\":\\[(\\{\"name\":\"A\"},?){2,4}]}"));
    }

    @Test
    void theIdOfAPartIsNotThatOfTheWhole() {
        assertThat(results("mutation { one(object: {meta: {id: 3}}) { id } }"))
                .allMatch(result -> result.contains("users-"));
        assertThat(results("mutation { create(input: {place: {id: 3}}) { user { id place { id } } } }"))
                .allMatch(result -> result.matches(".*\"users-\\d+\",\"place\":\\{\"id\":\"3\"}}}"));
    }

    @Test
    void theSettingsCanMakeAMutationFail() {
        var values = Map.<String, Object>of(
                "Payload.success", false, "Payload.userErrors", List.of(Map.of("message", "No.")));
        Adapter adapter = GeneratedData.adapter(SCHEMA, new DataSettings(0, values, 0, Duration.ZERO, Map.of()));
        assertThat(result(adapter, "mutation { delete(id: 1) { success userErrors { message } } }"))
                .isEqualTo("{\"success\":false,\"userErrors\":[{\"message\":\"No.\"}]}");
    }

    private static List<String> results(String document) {
        return LongStream.range(0, 12)
                .mapToObj(seed -> result(GeneratedData.adapter(SCHEMA, seed), document))
                .toList();
    }

    /** The value of the document's only field. */
    private static String result(Adapter adapter, String document) {
        Response response = Operations.run(adapter, document);
        assertThat(response.errors()).isEmpty();
        return Json.write(
                ((Map<?, ?>) response.toMap().get("data")).values().iterator().next());
    }
}
