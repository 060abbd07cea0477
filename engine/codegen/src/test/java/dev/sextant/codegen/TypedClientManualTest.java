package dev.sextant.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the examples of the typed client's manual, and compares what they print with what it says. */
class TypedClientManualTest {
    private static final Path ROOT = Path.of(System.getProperty("sextant.root"));
    private static final Pattern EXAMPLE = Pattern.compile("```java\n([^`]*)```\n\n```text\n([^`]*)```");
    private static final Pattern SDL = Pattern.compile("```graphql\n([^`]*)```");

    private static final String PROGRAM = """
            import com.example.ferries.*;
            import com.example.ferries.dto.*;
            import dev.sextant.client.*;
            import dev.sextant.client.adapter.Adapters;
            import dev.sextant.client.json.Json;
            import java.time.*;
            import java.util.*;
            import java.util.stream.*;
            public class Example {
                static FerriesContext ferries = FerriesContext.of(dev.sextant.codegen.Fixtures.answering("{}"));
                public static void run(java.io.PrintStream out) throws Exception {
                    %s
                }
            }
            """;

    @TempDir
    static Path folder;

    private static Javac javac;

    @BeforeAll
    static void generateTheExampleProjectsClient() throws IOException {
        String sdl = Files.readString(ROOT.resolve("examples/typed-client/src/main/graphql/schema.graphql"))
                + SDL.matcher(manual()).results().map(match -> match.group(1)).collect(Collectors.joining());
        ClientOptions options = ClientOptions.of("com.example.ferries").withScalar("Date=java.time.LocalDate");
        javac = new Javac(folder)
                .with(ClientGenerator.generate(Schemas.fromSdl(sdl).orThrow(), options));
    }

    static List<String[]> examples() throws IOException {
        List<String[]> examples = EXAMPLE.matcher(manual())
                .results()
                .map(match -> new String[] {match.group(1), match.group(2)})
                .toList();
        assertThat(examples)
                .as("all examples but the first, which calls a server, say what they print")
                .hasSize(manual().split("```java\n").length - 2);
        return examples;
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void eachExamplePrintsWhatTheManualSays(String code, String expected) throws Exception {
        ByteArrayOutputStream output = new ByteArrayOutputStream();

        javac.load("Example", PROGRAM.formatted(code.replace("System.out", "out")))
                .getMethod("run", PrintStream.class)
                .invoke(null, new PrintStream(output, true, UTF_8));

        assertThat(output.toString(UTF_8)).isEqualToNormalizingNewlines(expected);
    }

    private static String manual() throws IOException {
        return Files.readString(ROOT.resolve("docs/typed-client.md")).replace("\r\n", "\n");
    }
}
