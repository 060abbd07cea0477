package dev.sextant.mock.harbour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.Json;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import dev.sextant.core.validation.Validator;
import dev.sextant.mock.Operations;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HarbourSampleTest {
    private final Schema schema = HarbourSample.schema();
    private final Adapter harbour = HarbourSample.adapter(schema);

    static List<Example> examples() {
        return HarbourSample.examples();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsCommentedValidAndFormatted(Example example) {
        assertThat(example.document()).startsWith("# ").contains(" " + example.name());
        assertThat(Validator.validate(schema, Parser.parseStrict(example.document())))
                .isEmpty();
        assertThat(Formatter.format(Source.of(example.document())).orThrow()).isEqualTo(example.document());
    }

    @Test
    void bookBerthShowsInArrivalsAndInMoored() {
        assertThat(run("Moored")).contains("\"totalCount\":7").doesNotContain("Osprey");

        List<String> arrivals = Operations.events(harbour, example("Arrivals").document(), 1, () -> run("BookBerth"));

        assertThat(arrivals.get(0))
                .endsWith("\"ship\":{\"name\":\"Osprey\"},\"berth\":{\"number\":3,\"port\":{\"name\":\"Bergen\"}}}}}");
        assertThat(run("Moored")).contains("\"totalCount\":8", "{\"name\":\"Osprey\",\"flag\":\"FR\",\"berth\":3,");
    }

    @Test
    void searchFindsEveryMemberOfTheUnion() {
        assertThat(run("Search"))
                .contains(
                        "{\"__typename\":\"Port\",\"name\":\"Cork\",\"country\":\"Ireland\"}",
                        "{\"__typename\":\"Ferry\",\"name\":\"Cormorant\",\"status\":\"MOORED\",\"passengers\":220}",
                        "{\"__typename\":\"Freighter\",\"name\":\"Borealis\",\"status\":\"MOORED\",\"cargo\":\"timber\"}");
    }

    @Test
    void theTideTicksByItself() {
        List<String> readings = Operations.events(harbour, example("Tide").document(), 2, () -> {});

        assertThat(readings.get(0)).endsWith("\"metres\":0.0,\"rising\":true}}}");
        assertThat(readings.get(1)).endsWith("\"metres\":0.03,\"rising\":true}}}");
    }

    @Test
    void theConnectionPagesToItsEnd() {
        String page = "{ port(code: \"LIS\") { ships(first: 1%s) { edges { cursor node { name } }"
                + " pageInfo { hasPreviousPage hasNextPage endCursor } } } }";

        assertThat(text(page.formatted(""))).contains("""
                [{"cursor":"SWJpcw","node":{"name":"Ibis"}}],\
                "pageInfo":{"hasPreviousPage":false,"hasNextPage":true,"endCursor":"SWJpcw"}""");
        assertThat(text(page.formatted(", after: \"SWJpcw\""))).contains("""
                {"name":"Juniper"}}],"pageInfo":{"hasPreviousPage":true,"hasNextPage":false,""");
    }

    @Test
    void aNodeIsFoundByItsId() {
        assertThat(
                        text(
                                "{ a: node(id: \"port-ORK\") { __typename id } b: node(id: \"ship-dawn-star\") { __typename } c: node(id: 1) { id } }"))
                .isEqualTo("""
                        {"data":{"a":{"__typename":"Port","id":"port-ORK"},"b":{"__typename":"Freighter"},"c":null}}""");
    }

    @Test
    void aDateTimeGoesInWithAnyOffsetAndComesOutInUtc() {
        assertThat(text("""
                mutation { bookBerth(input: {shipId: "ship-ibis", portCode: "THO", at: "2030-01-01T12:00:00+02:00"}) {
                  ship { since } } }""")).contains("\"since\":\"2030-01-01T10:00:00Z\"");
    }

    @Test
    void castingOffFreesTheBerthInThisHarbourOnly() {
        String berths = "{ port(code: \"THO\") { berths { ship { name } } } }";

        text("mutation { castOff(shipId: \"ship-merlin\") { status } }");

        assertThat(text(berths)).contains("[{\"ship\":null},{\"ship\":null}]");
        assertThat(Operations.run(HarbourSample.adapter(HarbourSample.schema()), berths)
                        .body()
                        .text())
                .contains("Merlin");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shipId: "ship-ibis", portCode: "BGO", berth: 4    | Berth 4 in Bergen is taken by Albatross.
            shipId: "ship-ibis", portCode: "BGO", berth: 13   | The berths of Bergen are numbered 1 to 12.
            shipId: "ship-ibis", portCode: "XXX"              | There is no port "XXX". The codes are BGO, ORK, LIS, THO.
            shipId: "ship-ark", portCode: "BGO"               | There is no ship "ship-ark".
            shipId: "ship-ibis", portCode: "BGO", at: "noon"  | 2025-06-01T05:30:00Z
            """)
    void aBookingThatCannotBeMadeSaysWhy(String input, String message) {
        Response response = Operations.run(harbour, "mutation { bookBerth(input: {" + input + "}) { at } }");

        assertThat(response.errors())
                .map(ResponseError::message)
                .singleElement()
                .asString()
                .contains(message);
    }

    private static Example example(String name) {
        return examples().stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String run(String name) {
        Example example = example(name);
        Response response = harbour.fetch(
                        Request.of(example.document()).withVariables(Json.parseObject(example.variables())))
                .join();
        assertThat(response.errors()).isEmpty();
        return response.body().text();
    }

    private String text(String document) {
        return Operations.run(harbour, document).body().text();
    }
}
