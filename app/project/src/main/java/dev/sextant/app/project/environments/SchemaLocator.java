package dev.sextant.app.project.environments;

import dev.sextant.app.project.files.Globs;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.client.text.GraphQLFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Resolves the {@code schema} setting of an environment. */
public final class SchemaLocator {
    private SchemaLocator() {}

    /**
     * Reads the disk, but loads nothing.
     *
     * @param server how to reach a schema that is given as a URL
     */
    public static SchemaSource find(ResolvedEnvironment resolved, Function<String, SchemaSource.Remote> server) {
        List<String> sources =
                resolved.environment().schema().stream().map(resolved::text).toList();
        String first = sources.get(0);
        if (sources.size() == 1 && first.matches("(?is)https?://.*")) {
            return server.apply(first);
        }
        if (sources.equals(List.of("sample"))) {
            return new SchemaSource.Sample();
        }
        List<Path> files = sources.stream()
                .filter(source -> !Globs.excludes(source))
                .flatMap(source -> filesOf(source, sources, resolved).stream())
                .distinct()
                .toList();
        // A link in a folder may lead out of it.
        files.forEach(file -> resolved.file(file.toString()));
        return sources.size() == 1 && !isPattern(first, resolved)
                ? new SchemaSource.SchemaPath(resolved.file(first).normalize())
                : new SchemaSource.SchemaFiles(String.join(", ", sources), files);
    }

    /** The files that a schema is read from; none for the sample or a server. */
    public static List<Path> filesOf(SchemaSource target) {
        if (target instanceof SchemaSource.SchemaPath local) {
            return Files.isDirectory(local.path()) ? GraphQLFiles.under(local.path()) : List.of(local.path());
        }
        return target instanceof SchemaSource.SchemaFiles several ? several.files() : List.of();
    }

    private static List<Path> filesOf(String source, List<String> all, ResolvedEnvironment resolved) {
        if (!isPattern(source, resolved)) {
            return filesOf(new SchemaSource.SchemaPath(resolved.file(source).normalize()));
        }
        String fixed = Globs.fixedPart(source);
        Path base = resolved.file(fixed).toAbsolutePath().normalize();
        Path root = resolved.file("").toAbsolutePath();
        Predicate<Path> matches =
                Globs.of(List.of(source.substring(fixed.length()))).matcher();
        Predicate<Path> allowed =
                Globs.of(all.stream().filter(Globs::excludes).toList()).matcher();
        return GraphQLFiles.under(base).stream()
                .filter(file -> matches.test(base.relativize(file))
                        && allowed.test(file.startsWith(root) ? root.relativize(file) : file))
                .toList();
    }

    /** A file may well have brackets in its name. */
    private static boolean isPattern(String source, ResolvedEnvironment resolved) {
        return source.contains("*")
                || source.contains("?")
                || (Globs.isPattern(source) && Files.notExists(resolved.file(source)));
    }
}
