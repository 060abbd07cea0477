package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.files.Globs;
import dev.sextant.client.text.GraphQLFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds what the {@code schema} of an environment stands for. */
public final class SchemaSources {
    private SchemaSources() {}

    /**
     * Looks at the disk, but loads nothing.
     *
     * @param server how to reach a schema that is given as a URL
     */
    public static Target find(Scope scope, Function<String, Target.Remote> server) {
        List<String> sources =
                scope.environment().schema().stream().map(scope::text).toList();
        String first = sources.get(0);
        if (sources.size() == 1 && first.matches("(?is)https?://.*")) {
            return server.apply(first);
        }
        if (sources.equals(List.of("sample"))) {
            return new Target.Sample();
        }
        List<Path> files = sources.stream()
                .filter(source -> !Globs.excludes(source))
                .flatMap(source -> filesOf(source, sources, scope).stream())
                .distinct()
                .toList();
        // A link in a folder may lead out of it.
        files.forEach(file -> scope.file(file.toString()));
        return sources.size() == 1 && !isPattern(first, scope)
                ? new Target.SchemaPath(scope.file(first).normalize())
                : new Target.SchemaFiles(String.join(", ", sources), files);
    }

    /** The files that a schema is read from; none for the sample or a server. */
    public static List<Path> filesOf(Target target) {
        if (target instanceof Target.SchemaPath local) {
            return Files.isDirectory(local.path()) ? GraphQLFiles.under(local.path()) : List.of(local.path());
        }
        return target instanceof Target.SchemaFiles several ? several.files() : List.of();
    }

    private static List<Path> filesOf(String source, List<String> all, Scope scope) {
        if (!isPattern(source, scope)) {
            return filesOf(new Target.SchemaPath(scope.file(source).normalize()));
        }
        String fixed = Globs.fixedPart(source);
        Path base = scope.file(fixed).toAbsolutePath().normalize();
        Path root = scope.file("").toAbsolutePath();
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
    private static boolean isPattern(String source, Scope scope) {
        return source.contains("*")
                || source.contains("?")
                || (Globs.isPattern(source) && Files.notExists(scope.file(source)));
    }
}
