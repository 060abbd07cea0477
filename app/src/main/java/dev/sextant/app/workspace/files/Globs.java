package dev.sextant.app.workspace.files;

import dev.sextant.client.ClientException;
import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Patterns for paths, as graphql-config has them. One that starts with {@code !} excludes. */
public record Globs(List<String> patterns) {
    private static final Pattern WILDCARD = Pattern.compile("[*?{\\[]");

    public static boolean isPattern(String text) {
        return WILDCARD.matcher(text).find();
    }

    /** The folders of a pattern that come before its first wildcard. */
    public static String fixedPart(String pattern) {
        String head = WILDCARD.split(pattern, 2)[0];
        return head.substring(0, head.lastIndexOf('/') + 1);
    }

    /** Tests paths that are relative to where the patterns are. With no pattern that includes, all is included. */
    public Predicate<Path> matcher() {
        List<PathMatcher> included = new ArrayList<>();
        List<PathMatcher> excluded = new ArrayList<>();
        for (String pattern : patterns) {
            (pattern.startsWith("!") ? excluded : included).addAll(compile(pattern.replaceFirst("^!?(\\./)*", "")));
        }
        return path -> (included.isEmpty() || included.stream().anyMatch(each -> each.matches(path)))
                && excluded.stream().noneMatch(each -> each.matches(path));
    }

    /** Tests whether a folder may hold something that {@link #matcher} accepts. Where that is hard to tell, it may. */
    Predicate<Path> folderMatcher() {
        List<List<PathMatcher>> included = included().map(Globs::leadingNames).toList();
        Predicate<Path> allowed = new Globs(patterns.stream()
                        .filter(pattern -> pattern.startsWith("!"))
                        .map(pattern -> pattern.replaceFirst("/\\*\\*(/\\*)?$", ""))
                        .toList())
                .matcher();
        return folder -> allowed.test(folder)
                && (included.isEmpty()
                        || included.stream()
                                .anyMatch(names -> IntStream.range(0, Math.min(names.size(), folder.getNameCount()))
                                        .allMatch(i -> names.get(i).matches(folder.getName(i)))));
    }

    /** Tests whether a pattern spells a path out, before its first wildcard. */
    Predicate<Path> literalMatcher() {
        List<String> literals = included()
                .map(pattern -> isPattern(pattern) ? fixedPart(pattern) : pattern + "/")
                .toList();
        return path -> {
            String prefix = path.toString().replace(File.separatorChar, '/') + "/";
            return literals.stream().anyMatch(literal -> literal.startsWith(prefix));
        };
    }

    private Stream<String> included() {
        return patterns.stream()
                .filter(pattern -> !pattern.startsWith("!"))
                .map(pattern -> pattern.replaceFirst("^(\\./)*", ""));
    }

    /** A matcher for each name of a pattern, as far as each stands for just one name of a path. */
    private static List<PathMatcher> leadingNames(String pattern) {
        List<PathMatcher> names = new ArrayList<>();
        try {
            for (String name : pattern.split("/", -1)) {
                if (name.isEmpty() || name.contains("**")) {
                    break;
                }
                names.add(FileSystems.getDefault().getPathMatcher("glob:" + name));
            }
        } catch (PatternSyntaxException slashInsideBraces) {
            // The names before it still hold.
        }
        return names;
    }

    /** A pattern takes in what is under the folders that it matches. To Java, two stars are at least one folder. */
    private static List<PathMatcher> compile(String pattern) {
        String glob = pattern.replaceFirst("/$", "").replace("**/", "{**/,}");
        try {
            return Stream.of(glob, glob + "/**")
                    .map(each -> FileSystems.getDefault().getPathMatcher("glob:" + each))
                    .toList();
        } catch (PatternSyntaxException e) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    "\"" + pattern + "\" is not a pattern for files: " + e.getDescription() + ".",
                    "",
                    e);
        }
    }
}
