package dev.sextant.app.cli;

import dev.sextant.app.project.ProjectCheck;
import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.testing.TestCheck;
import dev.sextant.app.testing.TestFile;
import dev.sextant.app.testing.TestStep;
import dev.sextant.assist.diff.Change;
import dev.sextant.assist.diff.Impact;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the test files that PATH arguments stand for, and checks them for {@code check} and {@code diff}. */
final class TestFiles {
    private TestFiles() {}

    /** For {@code test}, which must find at least one. A file that is named is a test, whatever it is called. */
    static List<String> named(List<String> paths, String filter) {
        List<String> given = paths.isEmpty()
                ? List.of(ProjectConfig.around(Path.of(""))
                        .map(TestFiles::fromHere)
                        .orElse("."))
                : paths;
        List<String> all = given.stream()
                .flatMap(path -> Files.isDirectory(Path.of(InputFile.of(path).name()))
                        ? under(List.of(path)).stream()
                        : Stream.of(path))
                .distinct()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT)))
                .toList();
        if (all.isEmpty()) {
            throw new ClientException(
                    ClientException.Kind.FILE,
                    "There is no test in " + String.join(" or ", given)
                            + (filter.isEmpty() ? "." : " whose path holds \"" + filter + "\"."),
                    "A test is a file whose name ends in .test.yaml.");
        }
        return all;
    }

    /** Those among some files and folders. */
    static List<String> under(List<String> paths) {
        return paths.stream()
                .flatMap(path -> InputFile.of(path).path().stream())
                .flatMap(path -> Files.isDirectory(path)
                        ? TestFile.under(path).stream()
                        : Stream.of(path).filter(TestFile::isOne))
                .map(path -> path.normalize().toString())
                .distinct()
                .toList();
    }

    /** The arguments that are left for operations: not a test file, nor a folder that holds tests alone. */
    static List<String> others(List<String> paths) {
        return paths.stream()
                .filter(path -> under(List.of(path)).isEmpty()
                        || (Files.isDirectory(Path.of(path))
                                && !InputFile.under(Path.of(path)).isEmpty()))
                .toList();
    }

    static String fromHere(Path folder) {
        String name = Path.of("").toAbsolutePath().relativize(folder).toString();
        return name.isEmpty() ? "." : name;
    }

    /** The problems of a test file. One that cannot be read has just that one. */
    static List<ProjectCheck.Problem> check(
            String name, Function<ProjectCheck.File, Schema> schemas, ProjectFiles files) {
        Source source = new Source(name, TextFile.read(Path.of(name)).text());
        Function<TestFile, Optional<Schema>> ofFirstStep = file -> Optional.of(schemas.apply(
                new ProjectCheck.File(file.steps().get(0).input().file().orElseThrow(), source)));
        return TestCheck.of(Path.of(name), source, ofFirstStep, files).stream()
                .map(found -> new ProjectCheck.Problem(source, found))
                .toList();
    }

    /** For each change, the tests that run an operation which it breaks. A test that cannot be read gets a warning. */
    static Map<Change, Set<String>> brokenBy(
            List<Change> changes,
            Schema before,
            Schema after,
            List<String> names,
            ProjectFiles files,
            Terminal terminal) {
        Map<Source, Set<String>> users = new HashMap<>();
        Map<String, Parsed> documents = new LinkedHashMap<>();
        for (String name : names) {
            try {
                for (TestStep step : TestFile.read(Path.of(name), name).steps()) {
                    SelectedOperation operation = step.input().operation();
                    String text = (operation.text().contains("...")
                                    ? operation.withFragments(
                                            files.fragmentsFor(step.input().file(), operation.parsed()))
                                    : operation)
                            .parsed()
                            .source()
                            .text();
                    users.computeIfAbsent(
                                    documents
                                            .computeIfAbsent(text, Parser::parse)
                                            .source(),
                                    any -> new TreeSet<>())
                            .add(name);
                }
            } catch (ClientException e) {
                terminal.note("warning: " + e.describe());
            }
        }
        Map<Change, Set<String>> broken = new HashMap<>();
        Impact.of(changes, before, after, List.copyOf(documents.values()), any -> SharedFragments.NONE)
                .forEach((change, impacts) -> impacts.stream()
                        .filter(Impact::breaks)
                        .forEach(impact -> broken.computeIfAbsent(change, any -> new TreeSet<>())
                                .addAll(users.getOrDefault(impact.file(), Set.of()))));
        return broken;
    }
}
