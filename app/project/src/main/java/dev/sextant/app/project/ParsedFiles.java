package dev.sextant.app.project;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files that a command was given. Each sees the fragments of the others, of its imports and of its own project. */
public final class ParsedFiles {
    private final Map<Path, Parsed> parsed = new LinkedHashMap<>();
    private final Map<Source, Path> paths = new HashMap<>();
    private final Map<Path, Optional<Path>> roots = new HashMap<>();
    private final Map<Optional<Path>, ProjectSnapshot> snapshots = new HashMap<>();
    private final Function<Path, Project> projects;

    /** The function opens the project at a root. It is called only where a file has to do with fragments. */
    public ParsedFiles(List<ProjectCheck.File> files, Function<Path, Project> projects) {
        this.projects = projects;
        for (ProjectCheck.File file : files) {
            parsed.put(file.path(), Parser.parse(file.source()));
            paths.put(file.source(), file.path());
        }
    }

    public List<Parsed> all() {
        return List.copyOf(parsed.values());
    }

    /** The fragments of other files that one of {@link #all} sees. */
    public SharedFragments fragmentsFor(Parsed file) {
        Path path = requireNonNull(paths.get(file.source()));
        return snapshotAround(path).fragmentsFor(Optional.of(path), file);
    }

    Parsed at(Path file) {
        return requireNonNull(parsed.get(file));
    }

    ProjectSnapshot snapshotAround(Path file) {
        String text = at(file).source().text();
        Optional<Path> root = text.contains("...") || text.contains("fragment")
                ? roots.computeIfAbsent(file.getParent(), ProjectConfig::around)
                : Optional.empty();
        return snapshots.computeIfAbsent(
                root,
                any -> root.map(projects)
                        .map(project -> project.snapshot(Map.of()))
                        .orElse(ProjectSnapshot.NONE)
                        .with(parsed));
    }
}
