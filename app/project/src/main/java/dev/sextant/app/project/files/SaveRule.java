package dev.sextant.app.project.files;

import java.util.function.BiPredicate;

/**
 * The one rule for whether a save may replace what is on disk: only if whoever saves has seen that very content, or is
 * about to write the same. What was written earlier, by any tab or window, gives no right to write again.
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
