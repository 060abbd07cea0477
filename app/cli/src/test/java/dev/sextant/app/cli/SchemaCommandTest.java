package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSampleSurvivesTheTripThroughJson() throws IOException {
        Outcome json = Outcome.of("schema", "sample", "--format", "json", "--strict");
        Path file = Files.writeString(folder.resolve("schema.json"), json.out());

        assertThat(json.json()).startsWith("{\"__schema\":{");
        assertThat(Outcome.of("schema", file)).isEqualTo(Outcome.of("schema", "sample"));
    }

    @Test
    void aSchemaProblemIsAWarningWithItsLocationAndFailsOnlyIfStrict() throws IOException {
        Path file = Files.writeString(folder.resolve("s.graphql"), "type Query {\n  a: ID\n  a: ID\n}");

        Outcome lenient = Outcome.of("schema", file);

        assertThat(lenient.code()).isZero();
        assertThat(lenient.out()).isEqualTo("type Query {\n  a: ID\n}\n");
        assertThat(lenient.err()).contains(": warning: ", file + ":3:3");
        assertThat(Outcome.of("schema", file, "--strict")).isEqualTo(new Outcome(1, lenient.out(), lenient.err()));
    }

    @Test
    @Tag("interop")
    void bothFormsOfGitHubsSchemaPrintCheckAndRun() {
        for (Path github : List.of(Npm.githubSdl(), Npm.githubJson())) {
            Outcome printed = Outcome.of("schema", github);
            Outcome checked = Outcome.withInput("{ viewer { nmae } }", "check", "--schema", github, "-");
            Outcome ran = Outcome.withInput(
                    "{ viewer { repositories(first: 2) { nodes { __typename } } } }", "run", "-", "--schema", github);

            assertThat(List.of(printed.code(), checked.code(), ran.code())).containsExactly(0, 1, 0);
            assertThat(printed.out().contains("\ntype Repository implements")).isTrue();
            assertThat(checked.out()).contains("Did you mean \"name\"");
            assertThat(ran.json()).isEqualTo("""
                    {"data":{"viewer":{"repositories":{"nodes":[{"__typename":"Repository"},{"__typename":"Repository"}]}}}}""");
        }
    }
}
