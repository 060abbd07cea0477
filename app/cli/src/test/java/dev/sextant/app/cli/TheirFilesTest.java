package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.FormatOne;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole workspace gives one result, however its files are stored and wherever it lies. */
class TheirFilesTest {
    private static final String ORDER = "{\"total\":{\"cents\":1250,\"currency\":\"NOK\"}}";
    private static final String RESULT = "{\"data\":{\"orders\":[" + ORDER + "," + ORDER + "]}}";

    @TempDir
    Path folder;

    static Stream<Arguments> storages() {
        return Stream.of(
                        "UTF-8",
                        "UTF-8 marked",
                        "UTF-16LE",
                        "UTF-16LE marked",
                        "UTF-16BE",
                        "UTF-16BE marked",
                        "windows-1252")
                .flatMap(encoding -> Stream.of("\n", "\r\n", "\r").map(lineEnd -> Arguments.of(encoding, lineEnd)));
    }

    @ParameterizedTest
    @MethodSource("storages")
    void inAnyEncodingAndWithAnyLineEnds(String encoding, String lineEnd) throws IOException {
        Path workspace = FormatOne.copiedTo(folder).workspace();
        try (Stream<Path> files = Files.walk(workspace)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file).replace("NOK", "Øre€")
                        + (file.toString().endsWith(".json") ? "// café\n" : "# café\n");
                Files.writeString(
                        file,
                        (encoding.endsWith("marked") ? "\uFEFF" : "") + text.replace("\n", lineEnd),
                        Charset.forName(encoding.replace(" marked", "")));
            }
        }

        assertThat(run(workspace).json()).isEqualTo(RESULT.replace("NOK", "Øre€"));
        assertThat(Outcome.of("format", "--check", workspace.resolve("orders")).code())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"my api", "100% [new] {a,b}", "#1 & 'two'", "-dash", "{{pageSize}}", "a.graphql", "%s$1"})
    void inAFolderOfAnyName(String name) {
        Path workspace = FormatOne.copiedTo(folder.resolve(name)).workspace();

        assertThat(run(workspace).json()).isEqualTo(RESULT);
        assertThat(Outcome.of(
                        "check",
                        "--schema",
                        workspace.resolve("schema.graphql"),
                        workspace.resolve("orders"),
                        workspace.resolve("fragments")))
                .isEqualTo(new Outcome(0, "", "Checked 2 files: 0 errors, 0 warnings.\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai"})
    void underAnyLocale(String tag) {
        Path workspace = FormatOne.copiedTo(folder).workspace();
        List<Outcome> usual = everyCommand(workspace);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(everyCommand(workspace)).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aSchemaOfThreeThousandTypesLoadsChecksAndFormats() throws IOException {
        String sdl = IntStream.range(0, 3_000)
                .mapToObj(n -> "type T" + n + " {\n  id: ID!\n  next(first: Int): T" + (n + 1) % 3_000 + "\n}\n")
                .collect(Collectors.joining("\n", "type Query {\n  last: T2999\n}\n\n", ""));
        Path file = Files.writeString(folder.resolve("large.graphql"), sdl, UTF_8);

        assertThat(Outcome.of("schema", "--strict", file)).isEqualTo(new Outcome(0, sdl, ""));
        assertThat(Outcome.of("format", file)).isEqualTo(new Outcome(0, sdl, ""));
        assertThat(Outcome.withInput("{ last { next { id lid } } }", "check", "--schema", file, "-")
                        .out())
                .startsWith("-:1:20: error: Type \"T0\" has no field \"lid\".");
    }

    private static List<Outcome> everyCommand(Path workspace) {
        Path schema = workspace.resolve("schema.graphql");
        return List.of(
                run(workspace),
                run(workspace, "--output", "CSV"),
                Outcome.withInput("{ orders { total { cents currency } } }", "run", "-", "--schema", schema),
                Outcome.of("check", "--schema", schema, workspace),
                Outcome.of("check", "--json", "--schema", schema, workspace),
                Outcome.of("schema", "sample", "--format", "json"),
                Outcome.of("format", schema),
                Outcome.of("diff", schema, "sample"));
    }

    private static Outcome run(Path workspace, String... options) {
        return Outcome.of(Stream.concat(
                        Stream.of("run", workspace.resolve("orders/recent.graphql"), "--env", "offline"),
                        Stream.of(options))
                .toArray());
    }
}
