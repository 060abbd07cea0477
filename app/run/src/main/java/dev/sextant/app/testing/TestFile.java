package dev.sextant.app.testing;

import dev.sextant.app.project.files.FileOperations;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.text.FileFaults;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@code *.test.yaml} file that has been read, with the operations that it names.
 *
 * @param source named as the user gave the file
 * @param data the rows to run it for
 */
public record TestFile(Path path, Source source, Optional<DataFile> data, List<TestStep> steps) {

    public static boolean isOne(Path file) {
        return String.valueOf(file.getFileName()).endsWith(OperationDocument.TEST_ENDING);
    }

    /** The test files at any depth, sorted by path. Hidden folders and {@code node_modules} are left out. */
    public static List<Path> under(Path folder) {
        List<Path> found = new ArrayList<>();
        collect(folder, new HashSet<>(), found);
        return found;
    }

    /** Throws a {@code ClientException} with the line for whatever is wrong. */
    public static TestFile read(Path file, String name) {
        return read(file, new Source(name, TextFile.read(file).text()));
    }

    /** The same, with a text that may not be saved. */
    public static TestFile read(Path file, Source source) {
        return new TestFileReader(ProjectFolder.listed(file), source).read();
    }

    public String name() {
        return source.name();
    }

    /** How often it runs: once for each row. */
    public long runs() {
        return data.map(DataFile::size).orElse(1L);
    }

    /** Where a step, or a key under it, is written. */
    public Location locate(TestStep step, String... keys) {
        return Yaml.locate(
                source,
                Stream.concat(Stream.of("steps", Integer.toString(step.number() - 1)), Stream.of(keys))
                        .toList());
    }

    /** The file that holds a step's snapshot. It is named after the step, so that adding another step does not change it. */
    Path snapshotOf(TestStep step, OptionalLong row) {
        String stem = String.valueOf(path.getFileName()).replaceFirst("(\\.test)?\\.ya?ml$", "");
        Function<TestStep, String> nameOf =
                each -> FileOperations.portable(each.name().replaceAll("[{}]", ""));
        long earlier = steps.stream()
                .filter(each -> each.number() < step.number()
                        && each.snapshot().isPresent()
                        && nameOf.apply(each).equalsIgnoreCase(nameOf.apply(step)))
                .count();
        return path.resolveSibling(stem + ".snapshots")
                .resolve(nameOf.apply(step) + (earlier == 0 ? "" : "." + (earlier + 1))
                        + (row.isPresent() ? ".row-" + row.getAsLong() : "") + ".json");
    }

    private static void collect(Path folder, Set<Path> searched, List<Path> found) {
        if (!searched.add(ProjectFolder.real(folder))) {
            return;
        }
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.filter(each -> !GraphQLFiles.isLeftOut(each))
                    .sorted()
                    .toList()) {
                if (Files.isDirectory(child)) {
                    collect(child, searched, found);
                } else if (isOne(child)) {
                    found.add(child);
                }
            }
        } catch (IOException e) {
            throw FileFaults.of("read", folder.toString(), e);
        }
    }
}
