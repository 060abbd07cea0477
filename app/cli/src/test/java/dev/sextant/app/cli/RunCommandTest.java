package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final String PORT = "query($code: ID!) { port(code: $code) { name } }";

    @TempDir
    Path folder;

    @Test
    void variablesComeFromTheFlagAFileOrBesideTheOperation() throws IOException {
        Path file = Files.writeString(folder.resolve("a.graphql"), PORT);
        Files.writeString(folder.resolve("a.variables.json"), "{\"code\": \"BGO\"}");
        Path other = Files.writeString(folder.resolve("other.json"), "\uFEFF{\"code\": \"LIS\"}");

        assertThat(Outcome.of("run", file, "--schema", "sample").json()).isEqualTo(portNamed("Bergen"));
        assertThat(Outcome.of("run", file, "--schema", "sample", "--variables", "@" + other)
                        .json())
                .isEqualTo(portNamed("Lisbon"));
        assertThat(Outcome.of("run", file, "--schema", "sample", "--variables", "{\"code\":\"ORK\"}")
                        .json())
                .isEqualTo(portNamed("Cork"));
    }

    @Test
    void severalOperationsAreListedUntilOneIsPicked() {
        String two = "query Hot { __typename } query Cold { cold: __typename }";

        assertThat(onSample(two))
                .isEqualTo(Outcome.failure(
                        "Standard input has several operations: Hot, Cold.", "Pick one with --operation NAME."));
        assertThat(onSample(two, "--operation", "Warm"))
                .isEqualTo(Outcome.failure("Standard input has no operation named \"Warm\".", "It has: Hot, Cold."));
        assertThat(onSample(two, "--operation", "Cold").json()).isEqualTo("{\"data\":{\"cold\":\"Query\"}}");
    }

    @ParameterizedTest
    @CsvSource({"{ nope }", "{ ports {", "subscription { nope }", PORT})
    void aDocumentWithErrorsPrintsThemAndExitsWithOne(String document) {
        Outcome outcome = onSample(document);

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.json()).startsWith("{\"errors\":[{\"message\":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --variables  | [1]      | --variables:1:1: Expected an object
            --max-events | 0        | --max-events must be at least 1.
            --timeout    | 0        | --timeout must be more than 0 seconds.
            --timeout    | soon     | Invalid value for option '--timeout': 'soon' is not a number
            --protocol   | pigeon   | Sextant does not support the protocol "pigeon".
            --endpoint   | http://a | Give one of --endpoint URL, --schema SOURCE and --env NAME.
            -H           | nameless | A header has no colon.
            """)
    void aBadOptionIsNamed(String option, String value, String message) {
        Outcome outcome = onSample("{ __typename }", option, value);

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("sextant: " + message);
    }

    @Test
    void theSameSeedGivesTheSameResult() throws IOException {
        Path schema = Files.writeString(folder.resolve("s.graphql"), "type Query { ids: [ID!]! }");

        Outcome first = Outcome.withInput("{ ids }", "run", "-", "--schema", schema, "--seed", 7);

        assertThat(first.code()).isZero();
        assertThat(Outcome.withInput("{ ids }", "run", "-", "--schema", schema, "--seed", 7))
                .isEqualTo(first);
        assertThat(Outcome.withInput("{ ids }", "run", "-", "--schema", schema, "--seed", 8))
                .isNotEqualTo(first);
    }

    @Test
    void aResultPastTheLimitIsRefused() throws IOException {
        Path schema = Files.writeString(folder.resolve("s.graphql"), "type Query { ns(first: Int): [Int] }");

        Outcome outcome = Outcome.withInput("{ ns(first: 2000000000) }", "run", "-", "--schema", schema);

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("1,000,000");
    }

    @Test
    void aServersResponseIsPrintedWithEveryDigitAndItsErrorsCountWhateverTheStatus() throws IOException {
        String reply =
                "{\"errors\":[{\"message\":\"No.\"}],\"data\":{\"z\":9007199254740993,\"a\":1.00000000000000000007}}";
        try (var server = ScriptedServer.replying(500, "application/json", reply)) {
            Outcome outcome = Outcome.withInput("{ z a }", "run", "-", "--endpoint", server.url());

            assertThat(outcome.code()).isEqualTo(1);
            assertThat(outcome.json()).isEqualTo(reply);
            assertThat(server.exchanges()).extracting(Exchange::body).containsExactly("{\"query\":\"{ z a }\"}");
        }
    }

    @Test
    void aSilentServerTimesOut() throws IOException {
        try (var server = ScriptedServer.playing(Exchange::stall)) {
            assertThat(Outcome.withInput("{ a }", "run", "-", "--endpoint", server.url(), "--timeout", "0.2"))
                    .isEqualTo(Outcome.failure(
                            "Timed out: " + server.url() + " gave no complete response within 0.2 s.",
                            "Try again, ask for less, or allow more time."));
        }
    }

    @Test
    void aStreamCutShortKeepsItsEventsAndExitsWithTwo() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.upgrade()
                .acknowledge()
                .send("{\"id\":\"1\",\"type\":\"next\",\"payload\":{\n\"data\": {\"a\": 1}}}"))) {
            Outcome outcome = Outcome.withInput("subscription { a }", "run", "-", "--endpoint", server.url());

            assertThat(outcome.code()).isEqualTo(2);
            assertThat(outcome.out()).isEqualTo("{\"data\":{\"a\":1}}\n");
            assertThat(outcome.err()).contains("was lost.");
        }
    }

    private static Outcome onSample(String document, String... options) {
        var arguments = new ArrayList<>(List.of("run", "-", "--schema", "sample"));
        arguments.addAll(List.of(options));
        return Outcome.withInput(document, arguments.toArray());
    }

    private static String portNamed(String name) {
        return "{\"data\":{\"port\":{\"name\":\"" + name + "\"}}}";
    }
}
