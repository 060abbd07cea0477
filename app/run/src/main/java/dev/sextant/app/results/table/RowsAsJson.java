package dev.sextant.app.results.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Writes rows as they were received, each on one line. */
public final class RowsAsJson {
    private RowsAsJson() {}

    /** JSON Lines. */
    public static void lines(TableRows rows, OutputStream out) {
        write(rows, "", "\n", out);
    }

    /** One array. */
    public static void array(TableRows rows, OutputStream out) throws IOException {
        out.write('[');
        write(rows, ",", "", out);
        out.write("\n]\n".getBytes(UTF_8));
    }

    private static void write(TableRows rows, String between, String after, OutputStream out) {
        AtomicBoolean first = new AtomicBoolean(true);
        rows.forEach(handle -> {
            try {
                if (!between.isEmpty()) {
                    out.write(((first.getAndSet(false) ? "" : between) + "\n  ").getBytes(UTF_8));
                }
                rows.row(handle).writeTo(out, false);
                out.write(after.getBytes(UTF_8));
                return true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
