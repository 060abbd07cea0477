package dev.sextant.app.project.files;

import java.util.function.BiPredicate;

/**
 * Decides whether a save may replace a file: only if the saver has seen its current content, or is about to write the
 * same content. An earlier write, by any tab or window, does not allow another.
 */
public final class SaveRule {
    private SaveRule() {}

    /** Whether {@code mine} may replace {@code onDisk}, for an editor that last saw {@code seen} there. */
    public static <T> boolean allows(T seen, T onDisk, T mine, BiPredicate<T, T> same) {
        return same.test(onDisk, seen) || same.test(onDisk, mine);
    }

    public static boolean allows(String seen, String onDisk, String mine) {
        return allows(seen, onDisk, mine, String::equals);
    }

    /** Whether the user must choose: the save is not allowed, and taking the disk's text would drop an edit. */
    public static boolean conflicts(String seen, String onDisk, String mine) {
        return !allows(seen, onDisk, mine) && !mine.equals(seen);
    }
}
