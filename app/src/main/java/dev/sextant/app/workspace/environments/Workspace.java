package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.files.Globs;
import dev.sextant.app.workspace.secrets.Keychain;
import dev.sextant.app.workspace.secrets.Secrets;
import dev.sextant.app.workspace.yaml.Change;
import dev.sextant.app.workspace.yaml.Tree;
import dev.sextant.app.workspace.yaml.Yaml;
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
 * A folder, and what it says of itself.
 *
 * @param configured whether a file in it gives the environments, rather than Sextant's guess
 * @param remarks what it has that cannot be used
 * @param projects those of a graphql-config file, if it has several
 */
public record Workspace(
        Folder folder,
        Manifest manifest,
        boolean configured,
        List<String> remarks,
        List<ConfigProject> projects,
        DotEnv dotEnv) {

    public Workspace(Folder folder, Manifest manifest, boolean configured, List<String> remarks) {
        this(folder, manifest, configured, remarks, List.of(), DotEnv.NONE);
    }

    /** Reads {@code sextant.yaml}, or else a graphql-config file, and {@code .env}. A folder with neither has no environments. */
    public static Workspace open(Folder folder) {
        Path file = folder.root().resolve(Manifest.FILE_NAME);
        if (Files.exists(file)) {
            Manifest manifest = Manifest.read(source(file, TextFile.read(folder.readable(file))));
            return new Workspace(
                    folder, manifest, true, List.of(), projectsBeside(folder, manifest), DotEnv.in(folder));
        }
        Workspace found =
                GraphQlConfig.read(folder).orElseGet(() -> new Workspace(folder, Manifest.EMPTY, false, List.of()));
        return new Workspace(
                folder, found.manifest, found.configured, found.remarks, found.projects, DotEnv.in(folder));
    }

    /** Saving a graphql-config file's environments makes a {@code sextant.yaml}. Its projects hold while each still has one. */
    private static List<ConfigProject> projectsBeside(Folder folder, Manifest manifest) {
        try {
            List<ConfigProject> projects =
                    GraphQlConfig.read(folder).map(Workspace::projects).orElse(List.of());
            return projects.stream()
                            .allMatch(each -> each.environments().stream()
                                    .anyMatch(name -> manifest.environment(name).isPresent()))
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
                .filter(each -> Files.isRegularFile(each.resolve(Manifest.FILE_NAME)) || GraphQlConfig.isIn(each))
                .findFirst();
    }

    /** What its placeholders and paths can reach. */
    public Surroundings placeholderSources(Secrets secrets, Map<String, String> process) {
        return new Surroundings(Optional.of(folder), secrets, dotEnv.under(process), name -> Optional.empty());
    }

    /** Which files hold operations. */
    public Globs documents() {
        return projects.isEmpty()
                ? manifest.documents()
                : new Globs(projects.stream().map(ConfigProject::patterns).toList());
    }

    /**
     * The one schema in files that its environments name, or those of one of its projects. Reading it needs no trust: it
     * involves no server and no placeholder.
     */
    public Target schemaFiles(Optional<ConfigProject> project, String advice) {
        Map<List<String>, Environment> named = new LinkedHashMap<>();
        manifest.environments().stream()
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
                    (String.join("\n", remarks) + "\n" + advice).strip());
        }
        Surroundings files = new Surroundings(
                Optional.of(new Folder(folder.root(), true)),
                new Secrets(Keychain.NONE),
                Map.of(),
                name -> Optional.empty());
        return SchemaSources.find(new Scope(named.values().iterator().next(), files, Map.of()), url -> {
            throw new IllegalStateException(url);
        });
    }

    /** Finds the project that a file belongs to, in a folder that has several. */
    public Function<Path, Optional<ConfigProject>> projectFinder() {
        Function<Path, Optional<ConfigProject>> finder = ConfigProject.finder(projects);
        return file ->
                file.startsWith(folder.root()) ? finder.apply(folder.root().relativize(file)) : Optional.empty();
    }

    /** With an environment for the schema that lies in a folder which names none. */
    Workspace withSchemaIn(FileIndex index) {
        if (configured || !(index.hasSchemaFiles() || Files.exists(folder.root().resolve("schema.json")))) {
            return this;
        }
        Environment local = Environment.named(Environment.DEFAULT_NAME)
                .withSchema(List.of(index.hasSchemaFiles() ? "." : "schema.json"));
        return new Workspace(folder, manifest.with(local), false, remarks, projects, dotEnv);
    }

    /** Makes changes in {@code sextant.yaml} as it is at this moment, creating it if need be. It refuses to replace a value that is not the one last read. */
    public Workspace save(List<Change> changes) {
        Path file = folder.root().resolve(Manifest.FILE_NAME);
        Optional<TextFile> existing =
                Optional.of(file).filter(Files::exists).map(folder::readable).map(TextFile::read);
        Source before = existing.map(text -> source(file, text)).orElseGet(() -> new Source(file.toString(), ""));
        Manifest onDisk = existing.isPresent() ? Manifest.read(before) : manifest;
        refuseCollisions(changes.stream()
                .filter(change -> change.collides(manifest.tree(), onDisk.tree()))
                .toList());
        Manifest wanted = onDisk.after(changes);
        Tree versioned = wanted.tree()
                .with(
                        "version",
                        wanted.tree()
                                .get("version")
                                .or(Manifest.EMPTY.tree().get("version"))
                                .value());
        String text = Yaml.update(before, versioned);
        Manifest written = Manifest.read(new Source(before.name(), text));
        existing.ifPresentOrElse(old -> old.write(file, text), () -> TextFile.create(file, text));
        return new Workspace(folder, written, true, List.of(), projects, dotEnv);
    }

    /** Refuses to save while there are edits at places that someone else has changed too. */
    public void refuseCollisions(List<Change> collisions) {
        if (!collisions.isEmpty()) {
            throw ClientException.invalidInput(
                    Manifest.FILE_NAME + " has changed on disk where you have edited it too: "
                            + collisions.stream()
                                    .map(change -> String.join(".", change.path()))
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "Choose whose values to keep, then save again.");
        }
    }

    /** The environment of a name; the failure lists those there are. */
    public Environment environment(String name) {
        return manifest.environment(name)
                .orElseThrow(() -> ClientException.invalidInput(
                        configName() + " has no environment \"" + name + "\".",
                        manifest.environments().isEmpty()
                                ? (String.join("\n", remarks) + "\nIt has none at all.").strip()
                                : manifest.environments().stream()
                                        .map(Environment::name)
                                        .collect(Collectors.joining(", ", "It has: ", "."))));
    }

    private String configName() {
        Path file = folder.root().resolve(Manifest.FILE_NAME);
        return Files.exists(file) ? file.toString() : "The graphql-config of " + folder.root();
    }

    private static Source source(Path file, TextFile text) {
        return new Source(file.toString(), text.text());
    }
}
