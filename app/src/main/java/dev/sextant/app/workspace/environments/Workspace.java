package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.yaml.Change;
import dev.sextant.app.workspace.yaml.Tree;
import dev.sextant.app.workspace.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder, and what it says of itself.
 *
 * @param configured whether a file in it gives the environments, rather than Sextant's guess
 * @param remarks what it has that cannot be used
 */
public record Workspace(Folder folder, Manifest manifest, boolean configured, List<String> remarks) {
    /** The name of an environment that nobody has named. */
    public static final String DEFAULT = "default";

    /** Reads {@code sextant.yaml}, or else a graphql-config file. A folder with neither has no environments. */
    public static Workspace open(Folder folder) {
        Path file = folder.root().resolve(Manifest.FILE_NAME);
        if (Files.exists(file)) {
            return new Workspace(
                    folder, Manifest.read(source(file, TextFile.read(folder.readable(file)))), true, List.of());
        }
        return GraphQlConfig.read(folder).orElseGet(() -> new Workspace(folder, Manifest.EMPTY, false, List.of()));
    }

    /** The nearest folder with a {@code sextant.yaml}, from this one upwards. */
    public static Optional<Path> around(Path folder) {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(each -> Files.isRegularFile(each.resolve(Manifest.FILE_NAME)))
                .findFirst();
    }

    /** With an environment for the schema that lies in a folder which names none. */
    Workspace withSchemaIn(FileIndex index) {
        if (configured || !(index.hasSchemaFiles() || Files.exists(folder.root().resolve("schema.json")))) {
            return this;
        }
        Environment local =
                Environment.named(DEFAULT).withSchema(List.of(index.hasSchemaFiles() ? "." : "schema.json"));
        return new Workspace(folder, manifest.with(local), false, remarks);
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
        return new Workspace(folder, written, true, List.of());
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
                        folder.root().resolve(Manifest.FILE_NAME) + " has no environment \"" + name + "\".",
                        manifest.environments().isEmpty()
                                ? "It has none at all."
                                : manifest.environments().stream()
                                        .map(Environment::name)
                                        .collect(Collectors.joining(", ", "It has: ", "."))));
    }

    private static Source source(Path file, TextFile text) {
        return new Source(file.toString(), text.text());
    }
}
