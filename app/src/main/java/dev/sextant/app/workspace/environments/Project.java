package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.files.FileEvents;
import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.files.OperationFile;
import dev.sextant.client.ClientException;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The one answer to "what is in this folder?": its configuration and its operation files, as they were last seen. It is
 * immutable, and reading it blocks. A front end applies what has changed, and asks a {@link #snapshot}.
 *
 * @param hasManifest whether the environments are those of a {@code sextant.yaml}
 * @param fault why the environments cannot be read; they are then the last ones that could
 */
public record Project(
        Workspace workspace, FileIndex index, boolean hasManifest, Optional<String> fault, IgnoredFiles ignored) {
    public static Project read(Folder folder) {
        return new Project(
                        new Workspace(folder, Manifest.EMPTY, false, List.of()),
                        FileIndex.EMPTY,
                        false,
                        Optional.empty(),
                        IgnoredFiles.NONE)
                .reread(folder);
    }

    /** Reads again only the files that have changed. The folder is the same, but may have gained or lost trust. */
    public Project reread(Folder folder) {
        Workspace now;
        Optional<String> unreadable = Optional.empty();
        try {
            now = Workspace.open(folder);
        } catch (ClientException e) {
            now = new Workspace(folder, manifest(), true, List.of());
            unreadable = Optional.of(e.describe());
        }
        FileIndex files = index.rescan(folder, now.documents());
        return new Project(
                now.withSchemaIn(files),
                files,
                Files.exists(folder.root().resolve(Manifest.FILE_NAME)),
                unreadable,
                new IgnoredFiles(files, now));
    }

    /** Reads again only what some events name. If none of them matters, the result is this very instance. */
    public Project update(Folder folder, FileEvents events) {
        if (events.incomplete()
                || !folder.equals(folder())
                || events.files().stream()
                        .anyMatch(file -> folder.root().equals(file.getParent()) && isConfigFile(file))) {
            return reread(folder);
        }
        FileIndex files = index.update(folder, workspace.documents(), events);
        if (files.equals(index)) {
            return this;
        }
        Project updated = new Project(workspace, files, hasManifest, fault, ignored);
        return files.hasSchemaFiles() == index.hasSchemaFiles() ? updated : updated.reread(folder);
    }

    /** Whether an event for a file of this name could change a workspace. Does not block. */
    public static boolean dependsOn(Path file) {
        return FileIndex.dependsOn(file) || isConfigFile(file);
    }

    private static boolean isConfigFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.equals(Manifest.FILE_NAME)
                || name.equals(DotEnv.FILE_NAME)
                || name.equals("schema.json")
                || GraphQlConfig.FILES.contains(name);
    }

    /** Its files, with the texts that are not saved yet in place of those on disk. Only those texts are parsed. */
    public ProjectSnapshot snapshot(Map<Path, String> unsaved) {
        Map<Path, Parsed> files = new LinkedHashMap<>();
        for (OperationFile file : index.files()) {
            String onDisk = file.parsed().source().text();
            String text = unsaved.getOrDefault(file.path(), onDisk);
            files.put(file.path(), text.equals(onDisk) ? file.parsed() : Parser.parse(new Source(file.name(), text)));
        }
        return new ProjectSnapshot(files, Optional.of(this));
    }

    public Folder folder() {
        return workspace.folder();
    }

    public Manifest manifest() {
        return workspace.manifest();
    }
}
