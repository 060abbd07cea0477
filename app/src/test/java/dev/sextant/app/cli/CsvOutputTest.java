package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

    private static Outcome csvOf(String reply, String... options) throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", reply)) {
            var arguments = new ArrayList<>(List.of("run", "-", "--endpoint", server.url(), "--output", "csv"));
            arguments.addAll(List.of(options));
            return Outcome.withInput("{ a }", arguments.toArray());
        }
    }
}
