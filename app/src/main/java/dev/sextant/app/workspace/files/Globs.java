package dev.sextant.app.workspace.files;

import dev.sextant.client.ClientException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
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
