package dev.sextant.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningTest {
    @TempDir
    Path folder;

    @Test
    void theSampleBringsItsExamples() {
        assertThat(Opening.of("sample")).isEqualTo(new Opening(Optional.of(new Target.Sample()), Draft.examples()));
    }

    @Test
    void aFileIsASchemaOrAnOperationByItsContent() throws IOException {
        Path schema = Files.writeString(folder.resolve("a.graphql"), "{\"__schema\": {}}");
        Path operation = Files.writeString(folder.resolve("schema.graphql"), "\"Why\" query { a }");
        Files.writeString(folder.resolve("schema.variables.json"), "{}");

        assertThat(Opening.of(schema.toString()))
                .isEqualTo(new Opening(Optional.of(new Target.SchemaPath(schema)), List.of()));
        assertThat(Opening.of(operation.toString()))
                .isEqualTo(new Opening(
                        Optional.empty(),
                        List.of(new Draft("schema", "\"Why\" query { a }", "{}", Optional.of(operation)))));
    }

    @Test
    void aFolderBringsItsSchemaAndItsOperations() throws IOException {
        Files.writeString(folder.resolve("schema.graphql"), "type Query { a: ID }");
        Files.writeString(folder.resolve("first.graphql"), "{ a }");

        Opening opening = Opening.of(folder.toString());

        assertThat(opening.target()).hasValue(new Target.SchemaPath(folder));
        assertThat(opening.drafts()).extracting(Draft::name).containsExactly("first");
    }

    @Test
    void anEmptyFolderSaysSo() {
        assertThatThrownBy(() -> Opening.of(folder.toString()))
                .hasMessage(folder + " holds no schema and no operations.");
    }
}
