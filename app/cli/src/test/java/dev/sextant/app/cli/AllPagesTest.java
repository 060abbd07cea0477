package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllPagesTest {
    private static final String PAGED =
            "query($c: String) { a(first: 2, after: $c) { nodes { n } pageInfo { hasNextPage endCursor } } }";

    @Test
    void thePagesOfTheSampleAreJoinedIntoWhatOneLargePageHolds() {
        String query = """
                query($n: Int, $from: String) { port(code: "BGO") { all: ships(first: $n, after: $from) {
                  edges { node { name } } ...Paging } } }
                fragment Paging on ShipConnection { info: pageInfo { more: hasNextPage end: endCursor startCursor } }""";

        Outcome whole = Outcome.withInput(query, "run", "-", "--schema", "sample", "--variables", "{\"n\": 100}");
        Outcome paged =
                Outcome.withInput(query, "run", "-", "--schema", "sample", "--variables", "{\"n\": 2}", "--all-pages");

        assertThat(whole.code()).isZero();
        assertThat(whole.out().split("\"node\"")).hasSizeGreaterThan(6);
        assertThat(paged).isEqualTo(whole);
    }

    @Test
    void theLimitStopsItAndSaysThatPagesRemain() throws IOException {
        Outcome outcome = run(List.of(page("1", true, "x"), page("2", true, "y")), "--max-pages", "2");

        assertThat(outcome.json()).isEqualTo(page("1},{\"n\":2", true, "y"));
        assertThat(outcome.err()).isEqualTo("Stopped at --max-pages 2; more pages remain.\n");
        assertThat(outcome.code()).isZero();
    }

    @Test
    void aCursorSeenBeforeStopsIt() throws IOException {
        Outcome outcome = run(List.of(page("1", true, "x"), page("2", true, "x")));

        assertThat(outcome.json()).isEqualTo(page("1},{\"n\":2", true, "x"));
        assertThat(outcome.err()).contains("returned a repeated cursor");
    }

    @Test
    void whatWasFetchedIsPrintedWhenAPageFails() throws IOException {
        Outcome outcome = run(List.of(page("1", true, "x"), page("2", true, "y"), "<html>"));

        assertThat(outcome.json()).isEqualTo(page("1},{\"n\":2", true, "y"));
        assertThat(outcome.err()).startsWith("sextant: Page 3 failed, so pages remain: ");
        assertThat(outcome.code()).isEqualTo(2);
    }

    @Test
    void aPageOfErrorsAddsThemToWhatWasFetched() throws IOException {
        Outcome outcome =
                run(List.of(page("1", true, "x"), "{\"data\":null,\"errors\":[{\"message\":\"Slow down.\"}]}"));

        assertThat(outcome.json())
                .contains("\"nodes\":[{\"n\":1}]")
                .endsWith("\"errors\":[{\"message\":\"Slow down.\"}]}");
        assertThat(outcome.code()).isEqualTo(1);
    }

    @Test
    void anErrorsPathFollowsItsItemIntoTheJoinedList() throws IOException {
        String faulty = "{\"errors\":[{\"message\":\"No.\",\"path\":[\"a\",\"nodes\",0,\"n\"]}],"
                + page("null", false, "y").substring(1);

        Outcome outcome = run(List.of(page("1", true, "x"), faulty));

        assertThat(outcome.json()).contains("\"path\":[\"a\",\"nodes\",1,\"n\"]");
        assertThat(outcome.code()).isEqualTo(1);
    }

    @Test
    void csvHasTheRowsOfAllPagesWithEveryDigit() throws IOException {
        Outcome outcome = run(List.of(page("1.0", true, "x"), page("9007199254740993", false, "y")), "--output", "csv");

        assertThat(outcome).isEqualTo(new Outcome(0, "n\r\n1.0\r\n9007199254740993\r\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { a }                                                         | finds no Relay connection
            { a(first: 2) { nodes { n } pageInfo { hasNextPage endCursor } } } | Give it the argument "after: $after"
            query($c: String) { a(after: $c) { nodes { n } } }            | Select "pageInfo { hasNextPage endCursor }"
            mutation { a }                                                | takes a query, not a mutation
            """)
    void whatTheOperationLacksIsNamedBeforeAnythingIsSent(String operation, String message) {
        Outcome outcome =
                Outcome.withInput(operation, "run", "-", "--endpoint", ScriptedServer.closedUrl(), "--all-pages");

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    private static String page(String number, boolean more, String cursor) {
        return "{\"data\":{\"a\":{\"nodes\":[{\"n\":%s}],\"pageInfo\":{\"hasNextPage\":%s,\"endCursor\":\"%s\"}}}}"
                .formatted(number, more, cursor);
    }

    /** The server answers by the cursor that it is sent: none, x, y. */
    private static Outcome run(List<String> pages, String... options) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            String body = exchange.body();
            int page = body.contains("\"c\":\"y\"") ? 2 : body.contains("\"c\":\"x\"") ? 1 : 0;
            exchange.reply(200, pages.get(page), "Content-Type: application/json");
        })) {
            var arguments = new ArrayList<>(List.of("run", "-", "--endpoint", server.url(), "--all-pages"));
            arguments.addAll(List.of(options));
            Outcome outcome = Outcome.withInput(PAGED, arguments.toArray());
            assertThat(server.exchanges()).hasSameSizeAs(pages);
            return outcome;
        }
    }
}
