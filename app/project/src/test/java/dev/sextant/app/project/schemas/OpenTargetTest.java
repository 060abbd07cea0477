package dev.sextant.app.project.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenTargetTest {
    @TempDir
    Path folder;

    @Test
    void theSampleIsASchemaAndAFolderIsAWorkspace() {
        assertThat(OpenTarget.of("sample", List.of())).isEqualTo(new OpenTarget.OfSchema(new SchemaSource.Sample()));
        assertThat(OpenTarget.of(folder.toString(), List.of())).isEqualTo(new OpenTarget.OfFolder(folder));
    }

    @Test
    void aFileIsASchemaOrAnOperationByItsContent() throws IOException {
        Path schema = Files.writeString(folder.resolve("a.graphql"), "{\"__schema\": {}}");
        Path operation = Files.writeString(folder.resolve("schema.graphql"), "\"Why\" query { a }");

        assertThat(OpenTarget.of(schema.toString(), List.of()))
                .isEqualTo(new OpenTarget.OfSchema(new SchemaSource.SchemaPath(schema)));
        assertThat(OpenTarget.of(operation.toString(), List.of())).isEqualTo(new OpenTarget.OfOperations(operation));
    }
}
