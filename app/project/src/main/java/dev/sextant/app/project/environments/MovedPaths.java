package dev.sextant.app.project.environments;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps {@code before}, {@code after} and {@code login}, and the {@code run} and {@code data} of tests, on their files when a file or a folder moves. */
public record MovedPaths(Path from, Path to) {
    private static final List<String> KEYS = List.of(RequestSettings.BEFORE, RequestSettings.AFTER, Environment.LOGIN);

    /** Edits the settings files of a workspace after the move, and returns what went wrong with any of them. */
    public List<String> updateFiles(ProjectFolder folder) {
        List<String> failures = new ArrayList<>();
        Path sextantYaml = folder.root().resolve(SextantYaml.FILE_NAME);
        edit(folder, sextantYaml, failures, source -> {
            SextantYaml before = SextantYaml.read(source);
            SextantYaml after = in(before, folder.root());
            return after.equals(before)
                    ? source.text()
                    : Yaml.updateKeepingNulls(source, after.tree(), Environment.HEADERS);
        });
        boolean isFolder = Files.isDirectory(to);
        for (Path file : isFolder
                ? filesUnder(folder.root(), MovedPaths::isSettings)
                : List.of(OperationDocument.settingsFile(to))) {
            Path now = requireNonNull(file.getParent());
            Path was = isFolder ? new MovedPaths(to, from).follow(now) : requireNonNull(from.getParent());
            edit(folder, file, failures, source -> inSettings(source, was, now));
        }
        for (Path file : filesUnder(folder.root(), each -> each.toString().endsWith(OperationDocument.TEST_ENDING))) {
            Path now = requireNonNull(file.getParent());
            edit(folder, file, failures, source -> inTest(source, new MovedPaths(to, from).follow(now), now));
        }
        return failures;
    }

    /** The environments and their defaults after the move. */
    public SextantYaml in(SextantYaml sextantYaml, Path root) {
        ValueTree tree = rewrite(sextantYaml.tree(), List.of(SextantYaml.DEFAULTS), root, root);
        for (Environment each : sextantYaml.environments()) {
            tree = rewrite(tree, List.of(SextantYaml.ENVIRONMENTS, each.name()), root, root);
        }
        return new SextantYaml(tree);
    }

    /** The request settings, saved or not, of the operation that was in a file. A text that cannot be used stays as it is. */
    public String inSettingsOf(Path operation, String yaml) {
        try {
            return inSettings(
                    Source.of(yaml),
                    requireNonNull(operation.getParent()),
                    requireNonNull(follow(operation).getParent()));
        } catch (ClientException reportedByTheRun) {
            return yaml;
        }
    }

    private String inSettings(Source source, Path oldFolder, Path newFolder) {
        if (KEYS.stream().noneMatch(source.text()::contains)) {
            return source.text();
        }
        ValueTree before = Yaml.read(source);
        ValueTree after = rewrite(before, List.of(), oldFolder, newFolder);
        return after.equals(before) ? source.text() : Yaml.updateKeepingNulls(source, after, Environment.HEADERS);
    }

    private String inTest(Source source, Path oldFolder, Path newFolder) {
        BiFunction<ValueTree, String, ValueTree> moved =
                (tree, key) -> tree.get(key).value() instanceof String path
                        ? tree.with(key, rewrite(path, oldFolder, newFolder))
                        : tree;
        ValueTree test = Yaml.read(source);
        String text = Yaml.update(source, moved.apply(test.or(ValueTree.EMPTY), "data"));
        List<ValueTree> steps = test.get("steps").items();
        for (int i = 0; i < steps.size(); i++) {
            if (!moved.apply(steps.get(i), "run").equals(steps.get(i))) {
                text = Yaml.updateItem(new Source(source.name(), text), "steps", i, step -> moved.apply(step, "run"));
            }
        }
        return text;
    }

    private static boolean isSettings(Path file) {
        return file.endsWith(OperationDocument.FOLDER_SETTINGS)
                || file.toString().endsWith(OperationDocument.SETTINGS_ENDING);
    }

    private ValueTree rewrite(ValueTree tree, List<String> level, Path oldFolder, Path newFolder) {
        ValueTree changed = tree;
        for (String key : KEYS) {
            List<String> place = Stream.concat(level.stream(), Stream.of(key)).toList();
            List<String> before = tree.get(place).texts();
            List<String> after = before.stream()
                    .map(path -> rewrite(path, oldFolder, newFolder))
                    .toList();
            if (!after.equals(before)) {
                changed = changed.with(place, tree.get(place).isList() ? after : after.get(0));
            }
        }
        return changed;
    }

    /** A path that still leads to its file stays as it was written. */
    private String rewrite(String path, Path oldFolder, Path newFolder) {
        try {
            Path target = follow(oldFolder.resolve(path).normalize());
            return newFolder.resolve(path).normalize().equals(target)
                    ? path
                    : newFolder.relativize(target).toString().replace(File.separatorChar, '/');
        } catch (InvalidPathException reportedByTheRun) {
            return path;
        }
    }

    private Path follow(Path path) {
        return path.startsWith(from) ? to.resolve(from.relativize(path)) : path;
    }

    private static void edit(ProjectFolder folder, Path file, List<String> failures, Function<Source, String> change) {
        try {
            if (Files.isRegularFile(file)) {
                TextFile stored = TextFile.read(folder.readable(file));
                String text = change.apply(new Source(folder.nameOf(file), stored.text()));
                if (!text.equals(stored.text())) {
                    stored.write(file, text);
                }
            }
        } catch (ClientException e) {
            failures.add(e.getMessage());
        }
    }

    /** A folder may hold scripts that settings anywhere else name. */
    private static List<Path> filesUnder(Path folder, Predicate<Path> wanted) {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry :
                    entries.filter(each -> !GraphQLFiles.isLeftOut(each)).toList()) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.addAll(filesUnder(entry, wanted));
                } else if (wanted.test(entry)) {
                    found.add(entry);
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // No run can use the settings of a folder that cannot be listed.
            return found;
        }
        return found;
    }
}
