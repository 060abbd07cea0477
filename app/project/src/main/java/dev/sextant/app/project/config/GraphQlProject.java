package dev.sextant.app.project.config;

import dev.sextant.app.project.files.Glob;
import dev.sextant.app.project.files.Globs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One of the projects of a graphql-config file. It has a schema of its own, and shares fragments with no other.
 *
 * @param environments the names of those that stand for it: one for each endpoint, or one for its schema
 * @param schema the patterns of its schema's files
 */
public record GraphQlProject(
        String name,
        List<String> environments,
        List<String> schema,
        List<String> documents,
        List<String> include,
        List<String> exclude) {

    /** What the library loads as its documents. */
    List<String> loadedPatterns() {
        return Stream.concat(documents.stream(), exclude.stream().map(pattern -> "!./" + pattern))
                .toList();
    }

    /** Its operation files: those, and what {@code include} adds. */
    List<String> patterns() {
        return Stream.concat(include.stream(), loadedPatterns().stream()).toList();
    }

    /**
     * Finds a file's project, by its path from the root. That is the first which has it as a document. For any other file,
     * it is the one that the library's {@code getProjectForFile} gives.
     */
    static Function<Path, Optional<GraphQlProject>> finder(List<GraphQlProject> projects) {
        List<Map.Entry<Predicate<Path>, GraphQlProject>> claims = new ArrayList<>();
        for (GraphQlProject each : projects) {
            if (!each.documents.stream().allMatch(Globs::excludes)) {

                claims.add(Map.entry(Globs.of(each.loadedPatterns()).matcher(), each));
            }
        }
        for (GraphQlProject each : projects) {
            claims.add(Map.entry(
                    anyOf(each.schema)
                            .or(anyOf(each.documents))
                            .or(anyOf(each.exclude).negate().and(anyOf(each.include))),
                    each));
        }
        for (GraphQlProject each : projects) {
            claims.add(Map.entry(file -> each.include.isEmpty() && each.exclude.isEmpty(), each));
        }
        // The library knows no project for what is left, but a folder in include, or exclude alone, plainly means one.
        projects.forEach(each -> claims.add(Map.entry(Globs.of(each.patterns()).matcher(), each)));
        return file -> claims.stream()
                .filter(claim -> claim.getKey().test(file))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Predicate<Path> anyOf(List<String> patterns) {
        List<Glob> globs = patterns.stream()
                .filter(each -> !Globs.excludes(each))
                .map(Glob::new)
                .toList();
        return file -> globs.stream().anyMatch(glob -> glob.matches(file));
    }
}
