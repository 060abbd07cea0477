package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.files.FileEvents;
import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.client.ClientException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A workspace's folder as it was last seen. Reading it blocks.
 *
 * @param hasManifest whether the environments are those of a {@code sextant.yaml}
 * @param fault why the environments cannot be read; they are then the last ones that could
 */
public record Contents(Workspace workspace, FileIndex index, boolean hasManifest, Optional<String> fault) {
    public static Contents read(Folder folder) {
        return new Contents(
                        new Workspace(folder, Manifest.EMPTY, false, List.of()),
                        FileIndex.EMPTY,
                        false,
                        Optional.empty())
                .reread(folder);
    }

    /** Reads again only the files that have changed. The folder is the same, but may have gained or lost trust. */
    public Contents reread(Folder folder) {
        Workspace now;
        Optional<String> unreadable = Optional.empty();
        try {
            now = Workspace.open(folder);
        } catch (ClientException e) {
            now = new Workspace(folder, manifest(), true, List.of());
            unreadable = Optional.of(e.describe());
        }
        FileIndex files = index.rescan(folder, now.manifest().documents());
        return new Contents(
                now.withSchemaIn(files), files, Files.exists(folder.root().resolve(Manifest.FILE_NAME)), unreadable);
    }

    /** Reads again only what some events name. If none of them matters, the result is this very instance. */
    public Contents update(Folder folder, FileEvents events) {
        if (events.incomplete()
                || !folder.equals(folder())
                || events.files().stream()
                        .anyMatch(file -> folder.root().equals(file.getParent()) && isConfigFile(file))) {
            return reread(folder);
        }
        FileIndex files = index.update(folder, manifest().documents(), events);
        if (files.equals(index)) {
            return this;
        }
        Contents updated = new Contents(workspace, files, hasManifest, fault);
        return files.hasSchemaFiles() == index.hasSchemaFiles() ? updated : updated.reread(folder);
    }

    /** Whether an event for a file of this name could change a workspace. Does not block. */
    public static boolean dependsOn(Path file) {
        return FileIndex.dependsOn(file) || isConfigFile(file);
    }

    private static boolean isConfigFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.equals(Manifest.FILE_NAME) || name.equals("schema.json") || GraphQlConfig.FILES.contains(name);
    }

    public Folder folder() {
        return workspace.folder();
    }

    public Manifest manifest() {
        return workspace.manifest();
    }
}
