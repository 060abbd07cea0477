package dev.sextant.app.project;

import dev.sextant.app.project.config.DotEnv;
import dev.sextant.app.project.config.GraphQlConfig;
import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.FileEvents;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.TreeChange;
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
 * @param hasSextantYaml whether the environments are those of a {@code sextant.yaml}
 * @param error why the environments cannot be read; they are then the last ones that could
 */
public record Project(
        ProjectConfig workspace,
        FileIndex index,
        boolean hasSextantYaml,
        Optional<String> error,
        IgnoredFiles ignored) {
    public static Project read(ProjectFolder folder) {
        return new Project(
                        new ProjectConfig(folder, SextantYaml.EMPTY, false, List.of()),
                        FileIndex.EMPTY,
                        false,
                        Optional.empty(),
                        IgnoredFiles.NONE)
                .reread(folder);
    }

    /** Reads again only the files that have changed. The folder is the same, but may have gained or lost trust. */
    public Project reread(ProjectFolder folder) {
        ProjectConfig now;
        Optional<String> unreadable = Optional.empty();
        try {
            now = ProjectConfig.open(folder);
        } catch (ClientException e) {
            now = new ProjectConfig(folder, sextantYaml(), true, List.of());
            unreadable = Optional.of(e.describe());
        }
        FileIndex files = index.rescan(folder, now.documents());
        return new Project(
                now.withSchemaIn(files),
                files,
                Files.exists(folder.root().resolve(SextantYaml.FILE_NAME)),
                unreadable,
                new IgnoredFiles(files, now));
    }

    /** Reads again only what some events name. If none of them matters, the result is this very instance. */
    public Project update(ProjectFolder folder, FileEvents events) {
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
        Project updated = new Project(workspace, files, hasSextantYaml, error, ignored);
        return files.hasSchemaFiles() == index.hasSchemaFiles() ? updated : updated.reread(folder);
    }

    /** Whether an event for a file of this name could change a workspace. Does not block. */
    public static boolean dependsOn(Path file) {
        return FileIndex.dependsOn(file) || isConfigFile(file);
    }

    private static boolean isConfigFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.equals(SextantYaml.FILE_NAME)
                || name.equals(DotEnv.FILE_NAME)
                || name.equals("schema.json")
                || GraphQlConfig.FILES.contains(name);
    }

    /** Makes changes in {@code sextant.yaml}. Nothing is scanned, so whoever waits for a save never waits long. */
    public Project save(List<TreeChange> changes) {
        return new Project(workspace.save(changes), index, true, Optional.empty(), ignored);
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

    public ProjectFolder folder() {
        return workspace.folder();
    }

    public SextantYaml sextantYaml() {
        return workspace.sextantYaml();
    }
}
