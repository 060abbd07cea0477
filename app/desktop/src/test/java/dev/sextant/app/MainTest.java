package dev.sextant.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.sextant.peers.ScriptedServer;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, with no display, the plainest locale, and no JavaFX on the class path. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class MainTest {
    @TempDir
    Path folder;

    @Test
    void withNoDisplayTheBareCommandRunsTheSample() throws Exception {
        Process process = sextant().start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("\"name\": \"Bergen\"");
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("err")).content().startsWith("There is no display");
    }

    @Test
    void resultsAreUtf8WhateverTheLocale() throws Exception {
        Process process = running("{ port(code: \"THO\") { name } }").start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("Tórshavn");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aClosedPipeEndsAnEndlessSubscriptionQuietly() throws Exception {
        Process process = running("subscription { tide { metres } }").start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertThat(out.readLine()).isEqualTo("{\"data\":{\"tide\":{\"metres\":0.0}}}");
        }

        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("err")).isEmptyFile();
    }

    @Test
    void aFullDiskIsAFailure() throws Exception {
        Process process = running("{ ports { name } }")
                .redirectOutput(new File("/dev/full"))
                .start();

        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(folder.resolve("err")).hasContent("sextant: Cannot write the result: No space left on device.");
    }

    @Test
    @Tag("slow")
    void aResponseLargerThanTheHeapPassesThrough() throws Exception {
        String item = "\"" + "x".repeat(1_000) + "\"";
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.write("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n{\"data\":{\"a\":[" + item);
            for (int i = 0; i < 100; i++) {
                exchange.write(("," + item).repeat(1_000));
            }
            exchange.write("]}}");
        })) {
            Path file = Files.writeString(folder.resolve("a.graphql"), "{ a }");
            ProcessBuilder small = sextant("run", file.toString(), "--endpoint", server.url());
            small.command().add(1, "-Xmx80m");
            Process process = small.start();

            assertThat(process.inputReader(UTF_8)
                            .lines()
                            .filter(line -> line.contains(item))
                            .count())
                    .isEqualTo(100_001);
            assertThat(process.waitFor()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void aClosedPipeEndsALargeResultQuietly(String format) throws Exception {
        String reply = "{\"data\":{\"a\":[" + "{\"n\":1},".repeat(200_000) + "null]}}";
        try (var server = ScriptedServer.replying(200, "application/json", reply)) {
            Path file = Files.writeString(folder.resolve("a.graphql"), "{ a { n } }");
            Process process = sextant("run", file.toString(), "--endpoint", server.url(), "--output", format)
                    .start();
            try (BufferedReader out = process.inputReader(UTF_8)) {
                assertThat(out.readLine()).isEqualTo(format.equals("csv") ? "n" : "{");
            }

            assertThat(process.waitFor()).isZero();
            assertThat(folder.resolve("err")).isEmptyFile();
        }
    }

    /** In a process of its own, since code takes the most stack before it is compiled. */
    @Test
    @Tag("slow")
    void textJustUnderTheNestingLimitFitsOnTheStack() throws Exception {
        Path schema = Files.writeString(
                folder.resolve("s.graphql"), "type Query { me: Query n(a: A): Int } input A { a: A }");
        String value = " n(a: " + "{a: ".repeat(497) + "{}" + "}".repeat(497) + ")";
        String fields = " me {".repeat(499) + " n" + " }".repeat(499);
        Path file = Files.writeString(folder.resolve("a.graphql"), "{" + value + value + fields + fields + " }");

        assertThat(sextant("check", "--schema", schema.toString(), file.toString())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(sextant("format", "--write", file.toString()).start().waitFor())
                .isZero();
    }

    private ProcessBuilder running(String operation) throws IOException {
        return sextant(
                "run", Files.writeString(folder.resolve("a.graphql"), operation).toString(), "--schema", "sample");
    }

    private ProcessBuilder sextant(String... arguments) {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("openjfx"))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command = new ArrayList<>(List.of(java, "-cp", classPath, Main.class.getName()));
        command.addAll(List.of(arguments));
        var builder =
                new ProcessBuilder(command).redirectError(folder.resolve("err").toFile());
        builder.environment().clear();
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
