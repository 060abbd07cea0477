package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsWithTheChosenIndent() {
        assertThat(Outcome.withInput("{a{b}} # why", "format", "--indent", 4, "-"))
                .isEqualTo(new Outcome(0, "{\n    a {\n        b\n    }\n} # why\n", ""));
    }

    @Test
    void writeKeepsEncodingAndLineEndsAndThenCheckIsContent() throws IOException {
        Path file = Files.writeString(folder.resolve("a b.graphql"), "\uFEFF# é\r\n{a}", UTF_16LE);

        assertThat(Outcome.of("format", "--check", folder)).isEqualTo(new Outcome(1, file + "\n", ""));
        assertThat(Outcome.of("format", "--write", folder)).isEqualTo(new Outcome(0, "", "Formatted " + file + "\n"));
        assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFF# é\r\n{\r\n  a\r\n}\r\n");
        assertThat(Outcome.of("format", "--check", folder)).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void aFileWithASyntaxErrorIsReportedAndLeftAloneWhileOthersAreFormatted() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.graphql"), "{a(}");
        Path sound = Files.writeString(folder.resolve("b.graphql"), "type A{b:ID}");

        Outcome outcome = Outcome.of("format", "--write", folder);

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).startsWith(broken + ":1:4: error: ");
        assertThat(broken).hasContent("{a(}");
        assertThat(sound).hasContent("type A {\n  b: ID\n}\n");
    }

    @Test
    void anUnreadableFileFailsTheJobButNotTheOtherFiles() {
        assertThat(Outcome.withInput("{a}", "format", "missing", "-"))
                .isEqualTo(new Outcome(
                        2, "{\n  a\n}\n", "sextant: Cannot read missing: there is no such file or folder.\n"));
    }

    @Test
    void optionsThatContradictEachOtherAreRefused() {
        assertThat(Outcome.of("format", "--write", "--check", "-"))
                .isEqualTo(
                        Outcome.failure("Give either --write or --check, not both.", "See \"sextant format --help\"."));
    }
}
