package dev.sextant.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.environments.MovedPaths;
import dev.sextant.app.project.files.FileOperations;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import dev.sextant.core.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestEditsTest {
    private static final String TEST =
            "data: rows.csv # Ours.\nsteps:\n  - run: me.graphql # First.\n    expect:\n      $.data.me: {length: 1}\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        folder = Files.createDirectory(folder.resolve("shop")).toRealPath();
        Files.writeString(folder.resolve("me.graphql"), "{ me }");
        Files.writeString(folder.resolve("rows.csv"), "a\n1\n");
        Files.writeString(folder.resolve("me.test.yaml"), TEST);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "\"null\"",
                "\"a: b # c\\n\"",
                "12345678901234567890.10",
                "[]",
                "[1,null]",
                "{}",
                "{\"gt\":null,\"a\":{\"b\":[{}]}}"
            })
    void anExpectedValueHoldsForItselfAlone(String json) {
        ValueTree expected = expecting(json);
        assertThat(Operator.holds(expected, Json.parse(json))).isTrue();
        assertThat(Operator.holds(expected, "x")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"hunter2-hunter2\"", "{\"password\":\"new\"}", "\"{{a}}\""})
    void aSecretOrAPlaceholderIsNotWritten(String json) {
        assertThat(expecting(json).value()).isEqualTo(Map.of("exists", true));
    }

    @Test
    void aTestFollowsItsOperationAndItsOwnFolder() throws IOException {
        ProjectFolder workspace = new ProjectFolder(folder, true);
        Files.createDirectory(folder.resolve("tests"));
        Files.writeString(folder.resolve("tests/far.test.yaml"), "{data: ../rows.csv, steps: [{run: ../me.graphql}]}");
        for (List<String> move : List.of(List.of("me.graphql", "users/self.graphql"), List.of("tests", "all/tests"))) {
            MovedPaths paths = new MovedPaths(folder.resolve(move.get(0)), folder.resolve(move.get(1)));
            new FileOperations(workspace).move(paths.from(), paths.to());
            assertThat(paths.updateFiles(workspace)).isEmpty();
        }
        assertThat(folder.resolve("me.test.yaml")).hasContent(TEST.replace("me.graphql", "users/self.graphql"));
        assertThat(folder.resolve("all/tests/far.test.yaml"))
                .hasContent("{data: \"../../rows.csv\", steps: [{run: \"../../users/self.graphql\"}]}");
    }

    private ValueTree expecting(String json) {
        Redactor redactor = new Redactor();
        redactor.add("hunter2-hunter2", "key");
        TestFile before = TestFile.read(folder.resolve("me.test.yaml"), "me.test.yaml");
        JsonValue value =
                JsonValue.of("{\"data\":{\"me\":" + json + "}}").get("data").get("me");
        String text = TestEdits.expect(
                before, folder.resolve("me.graphql"), SelectedOperation.atCaret("{ me }", 0), value, redactor);
        assertThat(text).contains("# Ours.", "# First.");
        return TestFile.read(before.path(), Source.of(text))
                .steps()
                .get(0)
                .expectations()
                .get(0)
                .expected();
    }
}
