package dev.sextant.app.workspace;

import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.client.schema.FileContent;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What to show for something that the user opens or drops on the window.
 *
 * @param target the schema to load, if it brings one
 * @param drafts the operations to open in tabs
 * @param folder what was opened, if that is a folder
 */
public record Opening(Optional<Target> target, List<Draft> drafts, Optional<Path> folder) {
    /** More tabs than this would bury the one that the user came for. */
    private static final int MAX_TABS = 12;

    /** Something other than a folder. */
    public Opening(Optional<Target> target, List<Draft> drafts) {
        this(target, drafts, Optional.empty());
    }

    /** As {@link #of(String, List)}, with no headers. */
    public static Opening of(String text) {
        return of(text, List.of());
    }

    /**
     * Finds out what {@code sample}, a URL, a file or a folder stands for. It reads files, but loads no schema.
     *
     * @throws ClientException if there is nothing to open
     */
    public static Opening of(String text, List<Header> headers) {
        Target target = Target.parse(text, headers);
        if (!(target instanceof Target.SchemaPath local)) {
            return new Opening(Optional.of(target), target instanceof Target.Sample ? Draft.examples() : List.of());
        }
        if (Files.isDirectory(local.path())) {
            return ofFolder(local);
        }
        FileContent content = contentOf(local.path());
        return content == FileContent.OPERATIONS || content == FileContent.EMPTY
                ? new Opening(Optional.empty(), List.of(Draft.read(local.path())))
                : new Opening(Optional.of(target), List.of());
    }

    /** All the operation files under a folder. One that cannot be read is listed, so that opening it tells why. */
    public static List<Path> operationFiles(Path folder) {
        return GraphQLFiles.under(folder).stream()
                .filter(Opening::mayHoldOperations)
                .toList();
    }

    private static boolean mayHoldOperations(Path file) {
        try {
            return contentOf(file) != FileContent.SDL;
        } catch (ClientException unreadable) {
            return true;
        }
    }

    private static Opening ofFolder(Target.SchemaPath folder) {
        Optional<Target> schema = Optional.empty();
        var drafts = new ArrayList<Draft>();
        for (Path file : GraphQLFiles.under(folder.path())) {
            FileContent content = contentOf(file);
            if (content == FileContent.OPERATIONS && drafts.size() < MAX_TABS) {
                drafts.add(Draft.read(file));
            } else if (content == FileContent.SDL) {
                schema = Optional.of(folder);
            }
        }
        Path json = folder.path().resolve("schema.json");
        if (schema.isEmpty() && Files.exists(json)) {
            schema = Optional.of(new Target.SchemaPath(json));
        }
        if (schema.isEmpty() && drafts.isEmpty()) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    folder.path() + " holds no schema and no operations.",
                    "Open a folder with .graphql files, a schema file or a URL.");
        }
        return new Opening(schema, List.copyOf(drafts), Optional.of(folder.path()));
    }

    private static FileContent contentOf(Path file) {
        return FileContent.of(TextFile.read(file, TextFile.SCHEMA_MEGABYTES).text());
    }
}
