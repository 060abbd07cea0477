package dev.sextant.benchmarks.process;

import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Server;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Samples;
import dev.sextant.benchmarks.report.Target;
import dev.sextant.client.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code ./sextant test} against Newman, on the same rows, expectations and server, each from its start to its exit. */
public final class DataDrivenSuite {
    private static final int ROWS = 2_000;
    private static final int RUNS = 3;
    private static final String QUERY = "query ($id: ID) { rows1 }";

    private DataDrivenSuite() {}

    /** Measures, and adds a table to the report. */
    public static void measure(Report report) throws IOException, InterruptedException {
        Path rows = Files.writeString(
                Inputs.scratch("rows.csv"),
                IntStream.range(0, ROWS)
                        .mapToObj(row -> row + ",user0\n")
                        .collect(Collectors.joining("", "id,owner\n", "")));
        Path test = Files.writeString(Inputs.scratch("rows.test.yaml"), """
                data: rows.csv
                steps:
                  - query: '%s'
                    variables: {id: "{{id}}"}
                    expect:
                      $.data.items[0].owner.login: "{{owner}}"
                      $.data.items[0].score: {lt: 1}
                """.formatted(QUERY));
        try (Server server = new Server(1)) {
            Path collection = Files.writeString(Inputs.scratch("rows.postman.json"), collection(server.url()));
            ProcessBuilder sextant = new ProcessBuilder(
                    Inputs.root().resolve("sextant").toString(), "test", test.toString(), "--endpoint", server.url());
            ProcessBuilder newman = new ProcessBuilder(
                    Inputs.root()
                            .resolve("target/benchmarks/newman/node_modules/.bin/newman")
                            .toString(),
                    "run",
                    collection.toString(),
                    "-d",
                    rows.toString(),
                    "--silent");
            ColdCommand.time(sextant); // The launcher builds on its first start.
            Samples ours = new Samples();
            for (int run = 0; run < RUNS; run++) {
                ours.add(ColdCommand.time(sextant));
            }
            report.table("Test runner", "Sextant", "Newman");
            report.compare(
                    "2,000 rows with two expectations each",
                    "ms",
                    ours.median(),
                    ColdCommand.time(newman),
                    Target.timesAsFast(10));
        }
    }

    private static String collection(String url) {
        List<String> script = List.of(
                "const item = pm.response.json().data.items[0];",
                "pm.test('owner', () => pm.expect(item.owner.login).to.eql(pm.iterationData.get('owner')));",
                "pm.test('score', () => pm.expect(item.score).to.be.below(1));");
        Map<String, Object> body =
                Map.of("mode", "graphql", "graphql", Map.of("query", QUERY, "variables", "{\"id\": \"{{id}}\"}"));
        return Json.write(Map.of(
                "info",
                Map.of("name", "Rows"),
                "item",
                List.of(Map.of(
                        "request",
                        Map.of("method", "POST", "url", url, "body", body),
                        "event",
                        List.of(Map.of("listen", "test", "script", Map.of("exec", script)))))));
    }
}
