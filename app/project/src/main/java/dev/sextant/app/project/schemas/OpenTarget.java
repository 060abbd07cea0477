package dev.sextant.app.project.schemas;

import dev.sextant.client.Header;
import dev.sextant.client.schema.FileContent;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The kind of thing that the user opens or drops on the window, such as a folder, a schema or an operation file. */
public sealed interface OpenTarget {
    /** A folder, to be opened as a workspace. */
    record OfFolder(Path path) implements OpenTarget {}

    /** A file of operations. */
    record OfOperations(Path file) implements OpenTarget {}

    /** The sample, a schema file or a server. */
    record OfSchema(SchemaSource target) implements OpenTarget {}

    /**
     * Finds out what {@code sample}, a URL or a path stands for. It may read a file, but loads no schema.
     *
     * @param headers for a URL
     * @throws dev.sextant.client.ClientException if there is nothing to open
     */
    static OpenTarget of(String text, List<Header> headers) {
        SchemaSource target = SchemaSource.parse(text, headers);
        if (!(target instanceof SchemaSource.SchemaPath local)) {
            return new OfSchema(target);
        }
        if (Files.isDirectory(local.path())) {
            return new OfFolder(local.path());
        }
        FileContent content = FileContent.of(
                TextFile.read(local.path(), TextFile.SCHEMA_MEGABYTES).text());
        return content == FileContent.OPERATIONS || content == FileContent.EMPTY
                ? new OfOperations(local.path())
                : new OfSchema(target);
    }
}
