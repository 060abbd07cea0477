package dev.sextant.app.project.config;

import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.PlaceholderSources;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SchemaLocator;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.Globs;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A project's folder and its configuration.
 *
 * @param configured whether a file in it gives the environments, rather than Sextant's guess
 * @param configWarnings what it has that cannot be used
 * @param projects those of a graphql-config file, if it has several
 */
public record ProjectConfig(
        ProjectFolder folder,
        SextantYaml sextantYaml,
        boolean configured,
        List<String> configWarnings,
        List<GraphQlProject> projects,
        DotEnv dotEnv) {

    public ProjectConfig(
            ProjectFolder folder, SextantYaml sextantYaml, boolean configured, List<String> configWarnings) {
        this(folder, sextantYaml, configured, configWarnings, List.of(), DotEnv.NONE);
    }

    /** Reads {@code sextant.yaml}, or else a graphql-config file, and {@code .env}. A folder with neither has no environments. */
    public static ProjectConfig open(ProjectFolder folder) {
        Path file = folder.root().resolve(SextantYaml.FILE_NAME);
        if (Files.exists(file)) {
            Source source = source(file, TextFile.read(folder.readable(file)));
            SextantYaml sextantYaml = SextantYaml.read(source);
            return new ProjectConfig(
                    folder,
                    sextantYaml,
                    true,
                    sextantYaml.warnings(source),
                    projectsBeside(folder, sextantYaml),
                    DotEnv.in(folder));
        }
        ProjectConfig found = GraphQlConfig.read(folder)
                .orElseGet(() -> new ProjectConfig(folder, SextantYaml.EMPTY, false, List.of()));
        return new ProjectConfig(
                folder, found.sextantYaml, found.configured, found.configWarnings, found.projects, DotEnv.in(folder));
    }

    /** Saving a graphql-config file's environments makes a {@code sextant.yaml}. Its projects hold while each still has one. */
    private static List<GraphQlProject> projectsBeside(ProjectFolder folder, SextantYaml sextantYaml) {
        try {
            List<GraphQlProject> projects =
                    GraphQlConfig.read(folder).map(ProjectConfig::projects).orElse(List.of());
            return projects.stream()
                            .allMatch(each -> each.environments().stream()
                                    .anyMatch(name ->
                                            sextantYaml.environment(name).isPresent()))
                    ? projects
                    : List.of();
        } catch (ClientException notInUse) {
            return List.of();
        }
    }

    /** The nearest folder with a {@code sextant.yaml} or a graphql-config file, from a file or a folder upwards. */
    public static Optional<Path> around(Path start) {
        return Stream.iterate(start.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(Files::isDirectory)
                .filter(each -> Files.isRegularFile(each.resolve(SextantYaml.FILE_NAME)) || GraphQlConfig.isIn(each))
                .findFirst();
    }

    /** What its placeholders and paths can reach. */
    public PlaceholderSources placeholderSources(Secrets secrets, Map<String, String> process) {
        return PlaceholderSources.of(Optional.of(folder), secrets, dotEnv.under(process));
    }

    /** Which files hold operations. */
    public Globs documents() {
        return projects.isEmpty()
                ? sextantYaml.documents()
                : new Globs(projects.stream().map(GraphQlProject::patterns).toList());
    }

    /**
     * The one schema in files that its environments name, or those of one of its projects. Reading it needs no trust: it
     * involves no server and no placeholder.
     */
    public SchemaSource schemaFiles(Optional<GraphQlProject> project, String advice) {
        Map<List<String>, Environment> named = new LinkedHashMap<>();
        sextantYaml.environments().stream()
                .map(sextantYaml::withDefaults)
                .filter(each -> project.map(owner -> owner.environments().contains(each.name()))
                        .orElse(true))
                .filter(each -> !each.schema().isEmpty()
                        && each.schema().stream().noneMatch(source -> source.matches("(?is)https?://.*|.*\\{\\{.*")))
                .forEach(each -> named.putIfAbsent(each.schema(), each));
        if (named.size() != 1) {
            String subject = "The project "
                    + project.map(owner -> "\"" + owner.name() + "\" ").orElse("") + "in "
                    + folder.root();
            throw ClientException.invalidInput(
                    named.isEmpty()
                            ? subject + " names no schema files."
                            : named.values().stream()
                                    .map(Environment::name)
                                    .collect(Collectors.joining(", ", subject + " has different schemas for ", ".")),
                    advice);
        }
        PlaceholderSources files = PlaceholderSources.of(
                Optional.of(new ProjectFolder(folder.root(), true)), new Secrets(Keychain.NONE), Map.of());
        return SchemaLocator.find(
                new ResolvedEnvironment(named.values().iterator().next(), files, Map.of()), url -> {
                    throw new IllegalStateException(url);
                });
    }

    /** Finds the project that a file belongs to, in a folder that has several. */
    public Function<Path, Optional<GraphQlProject>> projectFinder() {
        Function<Path, Optional<GraphQlProject>> finder = GraphQlProject.finder(projects);
        return file ->
                file.startsWith(folder.root()) ? finder.apply(folder.root().relativize(file)) : Optional.empty();
    }

    /** With an environment for the schema that lies in a folder which names none. */
    public ProjectConfig withSchemaIn(FileIndex index) {
        if (configured || !(index.hasSchemaFiles() || Files.exists(folder.root().resolve("schema.json")))) {
            return this;
        }
        Environment local = Environment.named(Environment.DEFAULT_NAME)
                .withSchema(List.of(index.hasSchemaFiles() ? "." : "schema.json"));
        return new ProjectConfig(folder, sextantYaml.with(local), false, configWarnings, projects, dotEnv);
    }

    /** Makes changes in {@code sextant.yaml} as it is at this moment, creating it if need be. It refuses to replace a value that is not the one last read. */
    public ProjectConfig save(List<TreeChange> changes) {
        Path file = folder.root().resolve(SextantYaml.FILE_NAME);
        Optional<TextFile> existing =
                Optional.of(file).filter(Files::exists).map(folder::readable).map(TextFile::read);
        Source before = existing.map(text -> source(file, text)).orElseGet(() -> new Source(file.toString(), ""));
        SextantYaml onDisk = existing.isPresent() ? SextantYaml.read(before) : sextantYaml;
        refuseCollisions(changes.stream()
                .filter(change -> change.collides(sextantYaml.tree(), onDisk.tree()))
                .toList());
        SextantYaml wanted = onDisk.after(changes);
        ValueTree versioned = wanted.tree()
                .with(
                        "version",
                        wanted.tree()
                                .get("version")
                                .or(SextantYaml.EMPTY.tree().get("version"))
                                .value());
        String text = Yaml.update(before, versioned);
        SextantYaml written = SextantYaml.read(new Source(before.name(), text));
        existing.ifPresentOrElse(old -> old.write(file, text), () -> TextFile.create(file, text));
        return new ProjectConfig(folder, written, true, List.of(), projects, dotEnv);
    }

    /** Refuses to save while there are edits to keys that someone else has changed too. */
    public void refuseCollisions(List<TreeChange> collisions) {
        if (!collisions.isEmpty()) {
            throw ClientException.invalidInput(
                    SextantYaml.FILE_NAME + " has changed on disk where you have edited it too: "
                            + collisions.stream()
                                    .map(change -> String.join(".", change.path()))
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "Choose whose values to keep, then save again.");
        }
    }

    /** The settings of an environment, with the defaults. */
    public RequestSettings settingsOf(String environment) {
        return RequestSettings.of(sextantYaml, environment(environment), Optional.of(folder));
    }

    /** The environment of a name; the failure lists those there are. */
    public Environment environment(String name) {
        return sextantYaml
                .environment(name)
                .orElseThrow(() -> ClientException.invalidInput(
                        configName() + " has no environment \"" + name + "\".",
                        sextantYaml.environments().isEmpty()
                                ? (String.join("\n", configWarnings) + "\nIt has none at all.").strip()
                                : sextantYaml.environments().stream()
                                        .map(Environment::name)
                                        .collect(Collectors.joining(", ", "It has: ", "."))));
    }

    private String configName() {
        Path file = folder.root().resolve(SextantYaml.FILE_NAME);
        return Files.exists(file) ? file.toString() : "The graphql-config of " + folder.root();
    }

    private static Source source(Path file, TextFile text) {
        return new Source(file.toString(), text.text());
    }
}
