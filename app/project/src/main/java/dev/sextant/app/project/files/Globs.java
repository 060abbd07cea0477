package dev.sextant.app.project.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The files that some lists of patterns stand for together. In a list, a pattern takes in what is under the folders that
 * it matches, and one that starts with {@code !} excludes. With no pattern that includes, all is included.
 */
public record Globs(List<List<String>> lists) {
    private static final Pattern WILDCARD = Pattern.compile("[*?{\\[]|[@+!]\\(");

    public static Globs of(List<String> patterns) {
        return new Globs(List.of(patterns));
    }

    public static boolean isPattern(String text) {
        return WILDCARD.matcher(text).find();
    }

    /** {@code !(a|b)} is a group, and excludes nothing by itself. */
    public static boolean excludes(String pattern) {
        return pattern.startsWith("!") && !pattern.startsWith("!(");
    }

    /** The folders of a pattern that come before its first wildcard. */
    public static String fixedPart(String pattern) {
        String head = WILDCARD.split(pattern, 2)[0];
        return head.substring(0, head.lastIndexOf('/') + 1);
    }

    /** Tests paths that are relative to where the patterns are. */
    public Predicate<Path> matcher() {
        return anyList(Glob::covers, UnaryOperator.identity());
    }

    /** Tests whether a folder may hold something that {@link #matcher} accepts. Where that is hard to tell, it may. */
    Predicate<Path> folderMatcher() {
        return anyList(Glob::mayCoverInside, excluded -> excluded.replaceFirst("/\\*\\*(/\\*)?$", ""));
    }

    /** Tests whether a pattern spells a path out, before its first wildcard. */
    Predicate<Path> literalMatcher() {
        List<String> literals = lists.stream()
                .flatMap(List::stream)
                .filter(pattern -> !excludes(pattern))
                .map(pattern -> pattern.replaceFirst("^(\\./)*", ""))
                .map(pattern -> isPattern(pattern) ? fixedPart(pattern) : pattern + "/")
                .toList();
        return path -> {
            String prefix = path.toString().replace(File.separatorChar, '/') + "/";
            return literals.stream().anyMatch(literal -> literal.startsWith(prefix));
        };
    }

    private Predicate<Path> anyList(BiPredicate<Glob, Path> includes, UnaryOperator<String> exclusion) {
        Predicate<Path> any = path -> false;
        for (List<String> patterns : lists) {
            List<Glob> included = patterns.stream()
                    .filter(each -> !excludes(each))
                    .map(Glob::new)
                    .toList();
            List<Glob> excluded = patterns.stream()
                    .filter(Globs::excludes)
                    .map(each -> new Glob(exclusion.apply(each.substring(1))))
                    .toList();
            any = any.or(path -> (included.isEmpty() || included.stream().anyMatch(each -> includes.test(each, path)))
                    && excluded.stream().noneMatch(each -> each.covers(path)));
        }
        return any;
    }
}
