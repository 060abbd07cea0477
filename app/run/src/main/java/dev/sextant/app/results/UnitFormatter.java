package dev.sextant.app.results;

import dev.sextant.client.ResponseEvent;
import java.time.Duration;
import java.util.Locale;

/** Sizes and times, in the unit that fits. */
public final class UnitFormatter {
    private UnitFormatter() {}

    public static String size(long bytes) {
        if (bytes < 1_000) {
            return bytes + " B";
        }
        return bytes < 999_950
                ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    public static String time(Duration time) {
        long millis = time.toMillis();
        return millis < 1_000 ? millis + " ms" : String.format(Locale.ROOT, "%.2f s", millis / 1e3);
    }

    /** A time that may be far below a millisecond. */
    public static String fineTime(long nanos) {
        if (nanos < 999_500) {
            return Math.round(nanos / 1e3) + " µs";
        }
        return nanos < 100_000_000 ? String.format(Locale.ROOT, "%.1f ms", nanos / 1e6) : time(Duration.ofNanos(nanos));
    }

    public static String progress(ResponseEvent.Progress progress) {
        return size(progress.bytes())
                + (progress.total().isPresent() ? " of " + size(progress.total().getAsLong()) : "");
    }
}
