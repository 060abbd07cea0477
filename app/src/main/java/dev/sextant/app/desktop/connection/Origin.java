package dev.sextant.app.desktop.connection;

import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.environments.SchemaSources;
import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.files.Stamp;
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
record Origin(String name, Map<Path, Stamp> files) {
    static final Origin NOWHERE = new Origin("", Map.of());

    /** Looks at the disk. Operation files that lie among those of a schema do not count. */
    static Origin of(Target target, FileIndex operations) {
        if (target instanceof Target.Remote remote) {
            return new Origin(remote.endpoint().url().toString(), Map.of());
        }
        Map<Path, Stamp> files = new HashMap<>();
        boolean folder = target instanceof Target.SchemaPath local && Files.isDirectory(local.path());
        SchemaSources.filesOf(target).stream()
                .filter(file -> !folder || operations.file(file).isEmpty())
                .forEach(file -> files.put(Folder.real(file), Stamp.of(file)));
        return new Origin(target instanceof Target.Sample ? target.name() : "", files);
    }

    /** Where a change to the schema would be seen. */
    Set<Path> folders() {
        return files.keySet().stream()
                .flatMap(file -> Stream.ofNullable(file.getParent()))
                .collect(Collectors.toSet());
    }
}
