package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvOutputTest {
    @Test
    void theMainListIsTheShallowestAndThenTheLongest() throws IOException {
        Outcome outcome = csvOf("""
                {"data": {"tags": ["a", "b", "c", "d"], "deep": {"many": [{"x": 1}, {"x": 2}, {"x": 3}]},
                  "short": [{"y": 1}], "long": [{"z": 1}, {"z": 2}]}}""");

        assertThat(outcome).isEqualTo(new Outcome(0, "z\r\n1\r\n2\r\n", ""));
    }

    @Test
    void nestedKeysAreDottedAndNodesAreSeenThrough() throws IOException {
        Outcome outcome = csvOf("""
                {"data": {"ships": {"edges": [
                  {"cursor": "a", "node": {"id": 9007199254740993, "captain": null, "tags": ["x", 1.50]}},
                  {"cursor": "b", "node": {"id": -2, "captain": {"name": "Lucía \\"L\\", Vega"}, "tags": []}}]}}}""");

        assertThat(outcome.out().split("\r\n"))
                .containsExactly(
                        "cursor,id,captain.name,tags",
                        "a,9007199254740993,,\"[\"\"x\"\",1.50]\"",
                        "b,-2,\"Lucía \"\"L\"\", Vega\",[]");
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        Outcome outcome = csvOf("""
                {"data": {"a": [{"=k": "=1+1"}, {"=k": "+1"}, {"=k": "-1"}, {"=k": "@x"}, {"=k": " =1"},
                  {"=k": "\\t=1"}, {"=k": -1}, {"=k": "a=1"}, {"=k": null}]}}""");

        assertThat(outcome.out().split("\r\n"))
                .containsExactly("'=k", "'=1+1", "'+1", "'-1", "'@x", "' =1", "\"'\t=1\"", "-1", "a=1", "\"\"");
    }

    @Test
    void aResultWithoutAListIsOneRow() throws IOException {
        assertThat(csvOf("{\"data\": {\"port\": {\"name\": \"Tórshavn\"}}}", "--bom")
                        .out())
                .isEqualTo("\uFEFFport.name\r\nTórshavn\r\n");
    }

    @Test
    void errorsGoToStandardErrorAndTheExitCode() throws IOException {
        Outcome outcome =
                csvOf("{\"data\": {\"a\": [{\"n\": 1}]}, \"errors\": [{\"message\": \"No.\"}, {\"message\": \"2\"}]}");

        assertThat(outcome)
                .isEqualTo(new Outcome(
                        1, "n\r\n1\r\n", "The response has errors, which CSV cannot hold: No. (and 1 more)\n"));
    }

    @Test
    void eachEventOfASubscriptionIsARow() {
        Outcome outcome = Outcome.withInput("subscription { tide { __typename } }", (Object[])
                "run - --schema sample --output csv --max-events 2".split(" "));

        assertThat(outcome.out()).isEqualTo("tide.__typename\r\nTide\r\nTide\r\n");
    }

    @Test
    void aSubscriptionHasAColumnForEachSelectedFieldWhateverItsFirstEventHolds() throws IOException {
        Outcome outcome =
                csvOfEvents("""
                subscription { news { ... on Arrival { id ship: name } ...Storm } }
                fragment Storm on Storm { id wind { knots } }""", "{'news': {'id': 1, 'ship': 'Tern'}}", "{'news': {'id': 2, 'wind': {'knots': 40}}}");

        assertThat(outcome).isEqualTo(new Outcome(0, "news.id,news.ship,news.wind.knots\r\n1,Tern,\r\n2,,40\r\n", ""));
    }

    @Test
    void aListInTheFirstEventIsOneCellAndOneThatComesLaterFillsTheColumnsOfItsFields() throws IOException {
        Outcome outcome = csvOfEvents(
                "subscription { e { early { n } late { n m } } }",
                "{'e': {'early': [{'n': 1}], 'late': null}}",
                "{'e': {'early': [], 'late': [{'n': 1.50, 'm': 2}, null, {'n': 3}]}}");

        assertThat(outcome.out().split("\r\n"))
                .containsExactly(
                        "e.early,e.late.n,e.late.m", "\"[{\"\"n\"\":1}]\",,", "[],\"[1.50,null,3]\",\"[2,null,null]\"");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void aSkippedFieldHasNoColumn() throws IOException {
        Outcome outcome = csvOfEvents("""
                subscription($no: Boolean = false, $yes: Boolean = true) {
                  e { a @skip(if: true) ... @include(if: $no) { b } c @include(if: $yes) d @skip(if: $no) }
                }""", "{'e': null}");

        assertThat(outcome).isEqualTo(new Outcome(0, "e.c,e.d\r\n,\r\n", ""));
    }

    @Test
    void aValueWithoutAColumnIsReportedOnceAndInTheExitCode() throws IOException {
        Outcome outcome = csvOfEvents(
                "subscription { e { json } }",
                "{'e': {'json': {'a': 1}}}",
                "{'e': {'json': {'a': 2, 'b': 3, 'c': null}}}",
                "{'e': {'json': {'b': 4}}}",
                "{'e': {'json': 5}}");

        assertThat(outcome).isEqualTo(new Outcome(1, "e.json.a\r\n1\r\n2\r\n\"\"\r\n\"\"\r\n", """
                Event 2 has a value at "e.json.b", for which the CSV has no column. To keep it, use --output json.
                Event 4 has a value at "e.json", for which the CSV has no column. To keep it, use --output json.
                """));
    }

    @Test
    void aFragmentThatSpreadsItselfEnds() throws IOException {
        Outcome outcome = csvOfEvents("subscription { ...F } fragment F on S { ...F e { ...F } }", "{'e': 1}");

        assertThat(outcome).isEqualTo(new Outcome(0, "e\r\n1\r\n", ""));
    }

    private static Outcome csvOfEvents(String operation, String... data) throws IOException {
        String stream = Stream.of(data)
                .map(each -> "event: next\ndata: {\"data\": " + each.replace('\'', '"') + "}\n\n")
                .collect(Collectors.joining("", "", "event: complete\n\n"));
        try (var server = ScriptedServer.replying(200, "text/event-stream", stream)) {
            return Outcome.withInput(
                    operation, "run", "-", "--endpoint", server.url(), "--protocol", "sse", "--output", "csv");
        }
    }

    private static Outcome csvOf(String reply, String... options) throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", reply)) {
            var arguments = new ArrayList<>(List.of("run", "-", "--endpoint", server.url(), "--output", "csv"));
            arguments.addAll(List.of(options));
            return Outcome.withInput("{ a }", arguments.toArray());
        }
    }
}
