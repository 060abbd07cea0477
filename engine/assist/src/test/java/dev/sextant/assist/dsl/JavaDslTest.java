package dev.sextant.assist.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.ast.Document;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the Java, runs it, and compares the document that it builds with the one that it was made from. */
class JavaDslTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"{ a b { c } }", "mutation { class { class { int: query(new: null) } } }", """
        subscription S($class: [ID!]! = ["a"], $Map: In) @live { a(x: $class, y: {one: [$Map, null, RED]}) @skip(if: false) }""", """
        { a(s: "q\\" \\\\u000a \\\\ \\n\\r\\t \\u0000 */ é😀", i: 7, l: 9007199254740993, b: 123456789012345678901234567890, f: 1.50) }""", """
        query Q { ...Outer @include(if: true) ... on T @a { b } ... @c(d: 1) { e } }
        fragment Outer on Query { a { ...Inner } }
        fragment Inner on A { b }"""})
    void theJavaBuildsTheSameDocument(String text) throws Exception {
        assertThat(built(text).definitions().stream().map(Printer::print))
                .containsExactlyInAnyOrderElementsOf(Parser.parseStrict(text).definitions().stream()
                        .map(Printer::print)
                        .toList());
    }

    @Test
    void furtherDirectivesOfASpreadGoOnAGroupAroundIt() throws Exception {
        assertThat(Printer.print(built("{ ...F @a @b } fragment F on Query { c }")))
                .isEqualTo(Printer.print(Parser.parseStrict("{ ... @b { ...F @a } } fragment F on Query { c }")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { ...F }                          | There is no fragment "F".
            { ...F } fragment F on Q { ...F } | spreads itself
            { a(b: $c) }                      | does not define the variable "$c"
            { a(b: ) }                        | Expected
            """)
    void whatTheBuildersCannotSayIsRefused(String text, String message) {
        assertThatThrownBy(() -> java(text))
                .isInstanceOf(GraphQLException.class)
                .hasMessageContaining(message);
    }

    private static String java(String text) {
        Parsed parsed = Parser.parse(text);
        return JavaDsl.of(parsed, parsed.document().operations().get(0));
    }

    private Document built(String text) throws Exception {
        String source = java(text).replaceFirst("\n\n", "\npublic class Copied { public static Object make() {\n")
                + "return document; } }";
        Path file = Files.writeString(folder.resolve("Copied.java"), source);
        var errors = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(code).as(errors.toString(UTF_8)).isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return (Document) loader.loadClass("Copied").getMethod("make").invoke(null);
        }
    }
}
