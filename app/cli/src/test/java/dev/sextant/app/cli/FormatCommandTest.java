package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingOutsideTheNamedFolderIsWrittenThroughALink() throws IOException {
        Path named = Files.createDirectory(folder.resolve("named"));
        Path outside = Files.createDirectory(folder.resolve("outside"));
        Path theirs = Files.writeString(outside.resolve("a.graphql"), "{a}");
        Path ours = Files.writeString(named.resolve("c.graphql"), "{c}");
        Path fileLink = Files.createSymbolicLink(named.resolve("a.graphql"), theirs);
        Path folderLink = Files.createSymbolicLink(named.resolve("b"), outside);
        String warning = ": warning: Not formatted, because a link leads to " + theirs.toRealPath()
                + ", outside the folders that were named. To format it, name it too.\n";

        assertThat(Outcome.of("format", "--write", named))
                .isEqualTo(new Outcome(
                        0,
                        "",
                        fileLink + warning + folderLink.resolve("a.graphql") + warning + "Formatted " + ours + "\n"));
        assertThat(theirs).hasContent("{a}");

        assertThat(Outcome.of("format", "--write", folderLink))
                .isEqualTo(new Outcome(0, "", "Formatted " + folderLink.resolve("a.graphql") + "\n"));
        Files.writeString(theirs, "{b}");
        assertThat(Outcome.of("format", "--write", named, fileLink))
                .isEqualTo(new Outcome(0, "", "Formatted " + fileLink + "\n"));
        assertThat(theirs).hasContent("{\n  b\n}\n");
    }
}
