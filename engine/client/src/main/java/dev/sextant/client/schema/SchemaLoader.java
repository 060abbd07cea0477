package dev.sextant.client.schema;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Loads schemas, leniently. All methods block, and fail with a {@link ClientException} that says why. */
public final class SchemaLoader {
    private SchemaLoader() {}

    /**
     * Reads a file of SDL or introspection JSON, or all the SDL files under a folder. Operations that lie among them
     * are left out.
     */
    public static LoadedSchema load(Path path) {
        return Files.isDirectory(path) ? SchemaFiles.loadFolder(path) : SchemaFiles.loadFile(path);
    }

    /** Reads SDL files as one schema, leaving out operations among them. The name is for messages. */
    public static LoadedSchema load(List<Path> files, String name) {
        return SchemaFiles.loadAll(files, name);
    }

    /** As {@link #load(List, String)}, for texts that have been read already. */
    public static LoadedSchema loadSources(List<Source> sources, String name) {
        return SchemaFiles.loadAll(sources, source -> source, name);
    }

    /**
     * Asks a server for its schema: for less if it is old or strict, and deeper if its list types need it.
     * Interrupting the thread cancels the request.
     */
    public static LoadedSchema introspect(Adapter adapter) {
        return new Introspector(adapter).load();
    }
}
