package dev.sextant.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosticsCacheTest {
    @Test
    void aFileThatWasCleanIsValidatedAgainWhenItsFragmentsOrTheSchemaChange(@TempDir Path temporary)
            throws IOException {
        Path folder = temporary.toRealPath();
        Path query = Files.writeString(folder.resolve("q.graphql"), "query ($n: Int) { ...F }");
        Path fragment = Files.writeString(folder.resolve("f.graphql"), "fragment F on Query { a(n: $n) }");
        Project project = Project.read(ProjectFolder.at(folder, false));
        Schema schema = Schemas.fromSdl("type Query { a(n: Int): Int }").orThrow();
        DiagnosticsCache cache = new DiagnosticsCache();
        BiFunction<Schema, Map<Path, String>, List<String>> rules = (against, unsaved) -> {
            ProjectSnapshot snapshot = project.snapshot(unsaved);
            return cache.check(snapshot, against, query, snapshot.files().get(query)).stream()
                    .map(Diagnostic::rule)
                    .toList();
        };

        assertThat(rules.apply(schema, Map.of())).isEmpty();
        assertThat(rules.apply(schema, Map.of(fragment, "fragment F on Query { a }")))
                .containsExactly("NoUnusedVariables");
        assertThat(rules.apply(schema, Map.of())).isEmpty();
        assertThat(rules.apply(Schemas.fromSdl("type Query { a(n: ID): Int }").orThrow(), Map.of()))
                .containsExactly("VariablesInAllowedPosition");
    }
}
