package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Header;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    @Test
    void tellsItsVersion() {
        assertThat(Outcome.of("--version").out()).matches("sextant \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "schema", "check", "format", "run"})
    void helpHasAnExampleOfEachCommand(String command) {
        for (Outcome help : List.of(Outcome.of("--help"), Outcome.of(command, "--help"))) {
            assertThat(help.code()).isZero();
            assertThat(help.out()).containsSubsequence("Examples:", "  sextant " + command + " ");
        }
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        Outcome outcome = Outcome.of("chekc");

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).endsWith("Did you mean check?\nSee \"sextant --help\".\n");
    }

    @Test
    void anEmptyArgumentIsNotTakenForTheCurrentFolder() {
        assertThat(Outcome.of("format", "--check", ""))
                .isEqualTo(Outcome.failure("A path is empty.", "For the current folder, write a dot."));
        assertThat(Outcome.of("schema", "").err()).startsWith("sextant: The name of the schema is empty.");
    }

    @Test
    void aStackTraceIsShownOnlyWithDebug() {
        assertThat(Outcome.of("schema", "missing"))
                .isEqualTo(Outcome.failure("Cannot read missing: there is no such file or folder."));
        assertThat(Outcome.of("schema", "missing", "--debug").err()).contains("\tat dev.sextant.");
        assertThat(Outcome.of("--debug", "schema", "missing").err()).contains("\tat dev.sextant.");
    }

    @Test
    void aGraphQlFileAloneIsOpenedAsAFileManagerAsks(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("my schema.GQL"), "type Query { a: ID }")
                .toString();
        var opened = new ArrayList<Object>();

        assertThat(Outcome.run("", (target, headers) -> opened.add(target), file)
                        .code())
                .isZero();
        assertThat(opened).containsExactly(Optional.of(file));
    }

    @Test
    void theWindowGetsTheTargetAndItsHeaders() {
        var opened = new ArrayList<Object>();
        WindowOpener window = (target, headers) -> opened.addAll(List.of(target, headers));

        assertThat(Outcome.run("", window)).isEqualTo(new Outcome(0, "", ""));
        assertThat(Outcome.run("", window, "open", "http://localhost/", "-H", "A: b")
                        .code())
                .isZero();
        assertThat(opened)
                .containsExactly(
                        Optional.empty(), List.of(), Optional.of("http://localhost/"), List.of(new Header("A", "b")));
    }

    @Test
    void openFailsWithoutADisplayOrWithoutItsFile() {
        assertThat(Outcome.of("open", "sample").err()).startsWith("sextant: There is no display for the window.");
        assertThat(Outcome.of("open", "example.com/graphql"))
                .isEqualTo(Outcome.failure(
                        "Cannot open example.com/graphql: there is no such file or folder.",
                        "If it is a server, start its URL with http:// or https://."));
    }
}
