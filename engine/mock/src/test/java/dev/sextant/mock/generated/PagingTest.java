package dev.sextant.mock.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.JsonValue;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagingTest {
    private static final String PAGE = """
            { me { orders(%s) {
              totalCount edges { cursor node { id } } nodes { id }
              pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } } }""";

    private final Adapter shop = GeneratedData.adapter(Shop.SCHEMA, 5);

    @Test
    void aConnectionPagesToItsEndEitherWayWithTheSameItems() {
        List<String> forwards = new ArrayList<>();
        JsonValue page = page("first: 25");
        int total = Integer.parseInt(page.get("totalCount").text());
        assertThat(info(page, "hasPreviousPage")).isEqualTo("false");
        forwards.addAll(ids(page));
        while (info(page, "hasNextPage").equals("true")) {
            page = page("first: 25, after: \"" + info(page, "endCursor") + "\"");
            forwards.addAll(ids(page));
            assertThat(page.get("totalCount").text()).isEqualTo(String.valueOf(total));
        }
        assertThat(forwards).hasSize(total).hasSizeGreaterThan(100).doesNotHaveDuplicates();

        JsonValue beyond = page("first: 5, after: \"" + info(page, "endCursor") + "\"");
        assertThat(ids(beyond)).isEmpty();
        assertThat(info(beyond, "endCursor")).isEqualTo("null");

        page = page("last: 40");
        List<String> backwards = new ArrayList<>(ids(page));
        while (info(page, "hasPreviousPage").equals("true")) {
            page = page("last: 40, before: \"" + info(page, "startCursor") + "\"");
            backwards.addAll(0, ids(page));
        }
        assertThat(backwards).isEqualTo(forwards);
    }

    @Test
    void anEdgesCursorLeadsOnFromThatEdge() {
        JsonValue page = page("first: 6");
        String third = page.find(List.of("edges", 2, "cursor")).text();

        assertThat(ids(page("first: 3, after: \"" + third + "\"")))
                .isEqualTo(ids(page).subList(3, 6));
        assertThat(page.get("nodes").children())
                .extracting(node -> node.get("id").text())
                .isEqualTo(ids(page));
    }

    @Test
    void aCountByAnotherNameAgreesWithTheListToo() {
        Schema search = Schemas.fromSdl("""
                type Issue { id: ID! } type PageInfo { hasNextPage: Boolean! }
                type Found { issueCount: Int!  nodes: [Issue!]!  pageInfo: PageInfo! }
                type Query { search(first: Int): Found! }""").orThrow();

        JsonValue found = Shop.at(
                GeneratedData.adapter(search, 0), "{ search(first: 500) { issueCount nodes { id } } }", "search");

        assertThat(found.get("issueCount").text())
                .isEqualTo(String.valueOf(found.get("nodes").size()));
    }

    @Test
    void offsetsAndTokensPageToo() {
        List<?> five = (List<?>)
                Shop.at(shop, "{ users(limit: 5) { id name } }", "users").toPlain();
        assertThat(Shop.at(shop, "{ users(limit: 2, offset: 3) { id name } }", "users")
                        .toPlain())
                .isEqualTo(five.subList(3, 5));

        String token = Shop.at(shop, "{ partPage(limit: 100) { nextToken } }", "partPage.nextToken")
                .text();
        JsonValue rest = Shop.at(
                shop, "{ partPage(limit: 100, nextToken: \"" + token + "\") { nextToken items { id } } }", "partPage");
        assertThat(rest.get("nextToken").kind()).isEqualTo(JsonValue.Kind.NULL);
        assertThat(rest.get("items").size()).isBetween(1, 60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            first: -1     | The argument "first" cannot be negative.
            after: "x y"  | The argument "after" is not a cursor that this list has given.
            """)
    void aFaultyArgumentIsAnErrorAtItsField(String arguments, String message) {
        assertThat(Operations.run(shop, PAGE.formatted(arguments)).errors())
                .singleElement()
                .extracting(ResponseError::message, ResponseError::path)
                .containsExactly(message, List.of("me", "orders"));
    }

    @Test
    void aResultPastTheLimitIsRefusedBeforeItIsMade() {
        Request request = Request.of("""
                        query($n: Int, $all: Boolean!) { me { orders(first: $n) { nodes { buyer { ...Deep @include(if: $all) } } } } }
                        fragment Deep on User { orders(first: 100) { nodes { buyer { orders(last: 100) { nodes { id } } } } } }
                        """);

        assertThatThrownBy(() -> shop.fetch(request.withVariables(Map.of("n", 100, "all", true)))
                        .join())
                .cause()
                .hasMessage("The result would have at least 2,040,403 values, and the limit is 1,000,000.");
        assertThat(shop.fetch(request.withVariables(Map.of("n", 100, "all", false)))
                        .join()
                        .errors())
                .isEmpty();
    }

    @Test
    void theForecastIsExactWhereTheSizesAreGiven() {
        String document =
                "{ users(limit: 3) { id id a: id tags(limit: 4) orders(first: 2) { edges { node { id } } } } }";
        Overrides none = new Overrides(Shop.SCHEMA, DataSettings.seeded(0));

        assertThat(ResultSizeEstimate.of(Request.of(document), Shop.SCHEMA, none))
                .isEqualTo(count(Operations.run(shop, document).json().get("data")));
        assertThat(ResultSizeEstimate.of(
                        Request.of("{ me { ...A } } fragment A on User { ...A nope { ...A } }"), Shop.SCHEMA, none))
                .isEqualTo(2);
    }

    private static int count(JsonValue value) {
        int sum = 0;
        for (JsonValue child : value.children()) {
            sum += 1 + count(child);
        }
        return sum;
    }

    private JsonValue page(String arguments) {
        return Shop.at(shop, PAGE.formatted(arguments), "me.orders");
    }

    private static String info(JsonValue page, String field) {
        return page.get("pageInfo").get(field).text();
    }

    private static List<String> ids(JsonValue page) {
        List<String> ids = new ArrayList<>();
        page.get("edges")
                .children()
                .forEach(edge -> ids.add(edge.get("node").get("id").text()));
        return ids;
    }
}
