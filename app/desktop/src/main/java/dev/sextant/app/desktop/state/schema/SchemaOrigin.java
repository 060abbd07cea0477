package dev.sextant.app.desktop.state.schema;

import dev.sextant.app.project.environments.SchemaLocator;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.FileStamp;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.schemas.SchemaSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an environment's schema is read from, in a form that tells whether it is to be read again.
 *
 * @param name a server's URL, or the sample's name; empty for files
 * @param files each file of the schema, and the folder if it is one
 */
record SchemaOrigin(String name, Map<Path, FileStamp> files) {
    static final SchemaOrigin NOWHERE = new SchemaOrigin("", Map.of());

    /** Reads the disk. Operation files that lie among those of a schema do not count. */
    static SchemaOrigin of(SchemaSource target, FileIndex operations) {
        if (target instanceof SchemaSource.Remote remote) {
            return new SchemaOrigin(remote.endpoint().url().toString(), Map.of());
        }
        Map<Path, FileStamp> files = new HashMap<>();
        boolean folder = target instanceof SchemaSource.SchemaPath local && Files.isDirectory(local.path());
        SchemaLocator.filesOf(target).stream()
                .filter(file -> !folder || operations.file(file).isEmpty())
                .forEach(file -> files.put(ProjectFolder.real(file), FileStamp.of(file)));
        return new SchemaOrigin(target instanceof SchemaSource.Sample ? target.name() : "", files);
    }

    /** Where a change to the schema would be seen. */
    Set<Path> folders() {
        return files.keySet().stream()
                .flatMap(file -> Stream.ofNullable(file.getParent()))
                .collect(Collectors.toSet());
    }
}
