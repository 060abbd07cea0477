package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.ChildJvm;
import dev.sextant.peers.Oversized;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The commands at their limits, in a process with a heap of 256 MB. */
@Tag("slow")
class LimitsTest {
    enum Trial {
        SIZES,
        NESTING,
        COSTLY_INPUTS,
        REPLIES
    }

    @ParameterizedTest
    @EnumSource(Trial.class)
    @Timeout(300)
    void eachFinishesOrIsRefusedByName(Trial trial, @TempDir Path folder) throws Exception {
        ChildJvm.runInHeap(256, folder, LimitsTest.class, trial, folder);
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        Path schema = Files.writeString(folder.resolve("schema.graphql"), Oversized.SCHEMA);
        switch (Trial.valueOf(arguments[0])) {
            case SIZES -> sizes(folder, Files.writeString(schema, Oversized.SOUND_SCHEMA));
            case NESTING -> nesting(schema);
            case COSTLY_INPUTS -> costlyInputs(folder, schema);
            case REPLIES -> replies();
        }
    }

    private static void sizes(Path folder, Path schema) throws IOException {
        Path large = Files.writeString(folder.resolve("large.graphql"), Oversized.padded("{ n }", 16));
        Outcome tooLarge = Outcome.failure(large + " is larger than the limit of 16 MB.");
        assertThat(Outcome.of("check", "--schema", schema, large)).isEqualTo(tooLarge);
        assertThat(Outcome.of("format", large)).isEqualTo(tooLarge);
        assertThat(Outcome.of("run", large, "--schema", schema)).isEqualTo(tooLarge);
        assertThat(run("{ n }", schema, "--variables", "@" + large)).isEqualTo(tooLarge);
        refused(run(Oversized.padded("{ n }", 16), schema), "standard input is larger than the limit of 16 MB.");
        assertThat(run(Oversized.padded("{ n }", 15), schema).code()).isZero();

        Path huge = Oversized.hollow(folder.resolve("huge.graphql"), 128);
        assertThat(List.of(
                        Outcome.of("schema", huge),
                        Outcome.of("format", huge),
                        Outcome.of("diff", schema, huge),
                        Outcome.of("serve", "--schema", huge, "--port", 0),
                        Outcome.of("generate", "--schema", huge, "--package", "a.b", "--out", folder),
                        run("{ n }", huge)))
                .containsOnly(Outcome.failure(huge + " is larger than the limit of 128 MB."));

        refused(run(Oversized.LONG_LISTS, schema), "and the limit is 1,000,000.");
        Outcome problems = check(Oversized.MANY_PROBLEMS, schema);
        assertThat(problems.out())
                .contains("x999\"", "only the first 1,000 are shown")
                .doesNotContain("x1001");
        assertThat(problems.err()).endsWith("1000 errors, 0 warnings, and more that are not shown.\n");
    }

    private static void nesting(Path schema) {
        for (String deepest :
                List.of(Oversized.nested(500), Oversized.nested(500).replace("me", "all(first: 1)"))) {
            assertThat(List.of(
                            check(deepest, schema),
                            Outcome.withInput(deepest, "format", "-"),
                            run(deepest, schema),
                            run(deepest, schema, "--output", "csv")))
                    .map(Outcome::code)
                    .containsOnly(0);
        }
        String tooDeep = Oversized.nested(501);
        assertThat(List.of(check(tooDeep, schema), Outcome.withInput(tooDeep, "format", "-"), run(tooDeep, schema)))
                .allMatch(outcome -> outcome.code() == 1)
                .allMatch(outcome -> (outcome.out() + outcome.err()).contains("500 levels deep, which is the limit."));
        assertThat(run(Oversized.WITH_VARIABLE, schema, "--variables", Oversized.nestedJson(1_000))
                        .json())
                .matches("\\{\"data\":\\{\"n\":\\d+}}");
        refused(
                run(Oversized.WITH_VARIABLE, schema, "--variables", Oversized.nestedJson(1_001)),
                "deeper than the limit of 1,000 levels.");
    }

    private static void costlyInputs(Path folder, Path schema) throws IOException {
        for (String costly : List.of(Oversized.DOUBLING_SPREADS, Oversized.CHAIN, Oversized.REPEATS)) {
            assertThat(Outcome.withInput(costly, "format", "-").code()).isZero();
            assertThat(check(costly, schema).code()).isZero();
            assertThat(run(costly, schema).json())
                    .isEqualTo(run("{ n }", schema).json());
        }
        refused(run(Oversized.DOUBLING_FIELDS, schema), "more than 1,000,000 values, which is the limit.");
        refused(run(Oversized.NESTING_CHAIN, schema), "500 levels deep, which is the limit.");
        assertThat(check(Oversized.ENDLESS_INPUT, schema).out())
                .contains("\"Ring.ring\" of type \"Ring!\" is required.");
        assertThat(run("{ n(k: {}) }", schema).out()).contains("needs other defaults without end.");
        assertThat(run("{ n(d: {}) }", schema).out()).contains("10,000 other defaults, which is the limit.");

        Files.writeString(folder.resolve("sextant.yaml"), Oversized.ALIAS_BOMB);
        refused(
                Outcome.of("run", Files.writeString(folder.resolve("a.graphql"), "{ n }"), "--env", "any"),
                "The aliases expand to more than the limit of 1,000,000 characters.");
    }

    private static void replies() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> Oversized.inflating(exchange, 1_024))) {
            refused(send("{ n }", server), "The response is larger than the limit of 1 GB.");
        }
        try (var server = ScriptedServer.playing(exchange -> Oversized.inflating(exchange, 128))) {
            refused(Outcome.of("schema", server.url()), "The schema is larger than the limit of 128 MB.");
        }
        for (var stream : Map.of("auto", "", "sse", "text/event-stream", "multipart", "multipart/mixed; boundary=-")
                .entrySet()) {
            try (var server = ScriptedServer.playing(exchange -> Oversized.hugeEvent(exchange, stream.getValue()))) {
                refused(send("subscription { n }", server, "--protocol", stream.getKey()), "the limit of 64 MB.");
            }
        }
        String deepest = "{\"data\":" + Oversized.nestedJson(999) + "}";
        try (var server = ScriptedServer.replying(200, "application/json", deepest)) {
            assertThat(send("{ n }", server).json()).isEqualTo(deepest.replace("\n", ""));
        }
        try (var server = ScriptedServer.replying(200, "application/json", "{\"data\":" + deepest + "}")) {
            refused(send("{ n }", server), "deeper than the limit of 1,000 levels.");
        }
    }

    private static void refused(Outcome outcome, String limit) {
        assertThat(outcome.err()).contains(limit);
        assertThat(outcome.code()).isEqualTo(2);
    }

    private static Outcome check(String document, Path schema) {
        return Outcome.withInput(document, "check", "--schema", schema, "-");
    }

    private static Outcome run(String document, Path schema, String... options) {
        return with(document, Stream.of("run", "-", "--schema", schema.toString()), options);
    }

    private static Outcome send(String document, ScriptedServer server, String... options) {
        return with(document, Stream.of("run", "-", "--timeout", "300", "--endpoint", server.url()), options);
    }

    private static Outcome with(String document, Stream<String> command, String... options) {
        return Outcome.withInput(
                document, Stream.concat(command, Stream.of(options)).toArray());
    }
}
