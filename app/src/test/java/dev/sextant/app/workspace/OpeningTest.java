package dev.sextant.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningTest {
    @TempDir
    Path folder;

    @Test
    void theSampleIsASchemaAndAFolderIsAWorkspace() {
        assertThat(Opening.of("sample", List.of())).isEqualTo(new Opening.OfSchema(new Target.Sample()));
        assertThat(Opening.of(folder.toString(), List.of())).isEqualTo(new Opening.OfFolder(folder));
    }

    @Test
    void aFileIsASchemaOrAnOperationByItsContent() throws IOException {
        Path schema = Files.writeString(folder.resolve("a.graphql"), "{\"__schema\": {}}");
        Path operation = Files.writeString(folder.resolve("schema.graphql"), "\"Why\" query { a }");

        assertThat(Opening.of(schema.toString(), List.of()))
                .isEqualTo(new Opening.OfSchema(new Target.SchemaPath(schema)));
        assertThat(Opening.of(operation.toString(), List.of())).isEqualTo(new Opening.OfOperations(operation));
    }
}
