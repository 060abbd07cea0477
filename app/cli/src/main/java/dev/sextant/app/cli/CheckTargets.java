package dev.sextant.app.cli;

import dev.sextant.app.project.Project;
import dev.sextant.app.project.ProjectCheck;
import dev.sextant.app.project.config.GraphQlProject;
import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.ClientException;
import dev.sextant.core.schema.Schema;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the files that {@code check} validates, and the schema for each, from the arguments and the project. */
final class CheckTargets {
    private static final String GIVE_SCHEMA = "Give --schema SOURCE, or --env NAME.";

    private final CommandProject project;
    private final Terminal terminal;

    CheckTargets(CommandProject project, Terminal terminal) {
        this.project = project;
        this.terminal = terminal;
    }

    /** The project's documents. Of a folder with several projects, those of the environment's, if one is named. */
    List<InputFile> documents(@Nullable String environment) {
        Project open = project.at(project.root("Name the files or folders to check."));
        open.error().ifPresent(error -> {
            throw ClientException.invalidInput(
                    "The project's documents are not known.", "Correct its configuration, and try again.");
        });
        Function<Path, Optional<GraphQlProject>> owners = open.workspace().projectFinder();
        Path here = ProjectFolder.real(Path.of(""));
        List<InputFile> inputs = open.index().files().stream()
                .map(OperationFile::path)
                .filter(file -> environment == null
                        || owners.apply(file)
                                .map(owner -> owner.environments().contains(environment))
                                .orElse(true))
                .map(file -> new InputFile(here.relativize(file).toString(), true))
                .toList();
        if (inputs.isEmpty()) {
            List<String> patterns = open.workspace().documents().lists().stream()
                    .flatMap(List::stream)
                    .toList();
            throw new ClientException(
                    ClientException.Kind.FILE,
                    "The project in " + open.folder().root() + " has no GraphQL files with operations.",
                    patterns.isEmpty() ? "" : "Its documents are: " + String.join(", ", patterns) + ".");
        }
        return inputs;
    }

    /** A folder that holds some of its project's documents stands for those alone. */
    List<InputFile> under(List<String> paths) {
        Set<InputFile> left = new HashSet<>();
        for (String path : paths) {
            InputFile.of(path)
                    .path()
                    .filter(Files::isDirectory)
                    .flatMap(ProjectConfig::around)
                    .map(project::at)
                    .ifPresent(open -> {
                        Predicate<Path> listed = open.workspace().documents().matcher();
                        Map<Boolean, List<InputFile>> found = InputFile.under(Path.of(path)).stream()
                                .collect(Collectors.partitioningBy(input ->
                                        listed.test(open.folder().root().relativize(input.place()))));
                        if (!found.getOrDefault(true, List.of()).isEmpty()) {
                            left.addAll(found.getOrDefault(false, List.of()));
                        }
                    });
        }
        Map<Boolean, List<InputFile>> inputs =
                InputFile.expand(paths).stream().collect(Collectors.partitioningBy(left::contains));
        long skipped = inputs.getOrDefault(true, List.of()).stream()
                .filter(input -> !input.isSchema(terminal))
                .count();
        if (skipped > 0) {
            terminal.note(
                    "Skipped " + ProblemFormatter.count(skipped, "file") + " that the project's documents leave out.");
        }
        return inputs.getOrDefault(false, List.of());
    }

    /** The schema files that each file's project names. No server is asked, and no secret read. */
    Function<ProjectCheck.File, Schema> namedSchemas() {
        Map<Path, Function<Path, Schema>> byRoot = new HashMap<>();
        Map<Path, Path> roots = new HashMap<>();
        return file -> byRoot.computeIfAbsent(
                        roots.computeIfAbsent(
                                file.path().getParent(),
                                folder -> ProjectConfig.around(folder).orElseGet(() -> project.root(GIVE_SCHEMA))),
                        root -> schemasOf(ProjectConfig.open(ProjectFolder.at(root, false))))
                .apply(file.path());
    }

    private Function<Path, Schema> schemasOf(ProjectConfig workspace) {
        workspace.configWarnings().forEach(project::warnOnce);
        Function<Path, Optional<GraphQlProject>> owners = workspace.projectFinder();
        Map<Optional<GraphQlProject>, Schema> loaded = new HashMap<>();
        return file -> loaded.computeIfAbsent(owners.apply(file), owner -> {
            LoadedApi api = LoadedApi.open(workspace.schemaFiles(owner, GIVE_SCHEMA));
            ProblemFormatter.warnOfSchema(api, terminal);
            return api.schema();
        });
    }
}
