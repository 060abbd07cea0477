package dev.sextant.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.execution.Engine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the examples of the library's manual, and compares what they print with what it says. */
class LibraryManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```\n\n```text\n(.*?)```", Pattern.DOTALL);

    private static final String PROGRAM = """
            import static dev.sextant.core.ast.TypeRef.*;
            import static dev.sextant.core.document.Documents.variable;
            import dev.sextant.core.print.Formatter;
            %s
            public class Example {
                public static void run(java.io.PrintStream out) throws Exception {
                    %s
                }
            }
            """;

    @TempDir
    Path folder;

    static List<String[]> examples() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("sextant.root"), "docs", "library.md"));
        List<String[]> examples = EXAMPLE.matcher(manual)
                .results()
                .map(match -> new String[] {match.group(1), match.group(2)})
                .toList();
        assertThat(examples).as("examples that say what they print").hasSize(manual.split("```java\n").length - 1);
        return examples;
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void eachExamplePrintsWhatTheManualSays(String code, String expected) throws Exception {
        Path file = Files.writeString(
                folder.resolve("Example.java"), PROGRAM.formatted(imports(), code.replace("System.out", "out")));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        // Only the library's own classes are on the class path.
        String library = Path.of(Engine.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, output, output, "-Xlint:all", "-Werror", "-cp", library, file.toString());
        assertThat(status).as(output::toString).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(output, true, StandardCharsets.UTF_8));
        }

        assertThat(output.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(expected);
    }

    private static String imports() {
        Stream<String> library = Stream.of(
                        "ast",
                        "definition",
                        "document",
                        "error",
                        "execution",
                        "language",
                        "metadata",
                        "print",
                        "projection",
                        "schema",
                        "source",
                        "traversal",
                        "validation")
                .map(name -> "dev.sextant.core." + name);
        Stream<String> jdk = Stream.of("java.time", "java.util", "java.util.concurrent", "java.util.function");
        return Stream.concat(library, jdk).map(name -> "import " + name + ".*;").collect(Collectors.joining("\n"));
    }
}
