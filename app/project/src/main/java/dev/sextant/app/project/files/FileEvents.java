package dev.sextant.app.project.files;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What has changed on disk.
 *
 * @param files those that were made, changed or deleted
 * @param folders those that were made or deleted
 * @param incomplete whether anything else may have changed too
 */
public record FileEvents(Set<Path> files, Set<Path> folders, boolean incomplete) {
    public static final FileEvents NONE = new FileEvents(Set.of(), Set.of(), false);
    public static final FileEvents ANYTHING = new FileEvents(Set.of(), Set.of(), true);

    public FileEvents and(FileEvents other) {
        return incomplete || other.incomplete
                ? ANYTHING
                : new FileEvents(union(files, other.files), union(folders, other.folders), false);
    }

    public FileEvents withFilesThat(Predicate<Path> matter) {
        return new FileEvents(files.stream().filter(matter).collect(Collectors.toSet()), folders, incomplete);
    }

    private static Set<Path> union(Set<Path> some, Set<Path> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
    }
}
