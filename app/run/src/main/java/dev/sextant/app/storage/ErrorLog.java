package dev.sextant.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.project.secrets.Redactor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/**
 * The stack traces of Sextant's internal errors, for a bug report. When it grows too long, it becomes the one older
 * file that is kept.
 */
public record ErrorLog(Path file, Redactor redactor) {
    private static final long MOST_BYTES = 500_000;

    /** What a bug report needs to know of this installation. */
    public static String platform() {
        return "Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch");
    }

    public static String trace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    /**
     * Logs an exception, and returns whether that worked. It throws nothing, as it is called when something else
     * already has.
     */
    public synchronized boolean record(Throwable failure) {
        String entry = Instant.now() + " Sextant " + Version.number() + ", " + platform() + System.lineSeparator()
                + redactor.redactAnywhere(trace(failure)) + System.lineSeparator();
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(file, entry.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The entries, the oldest first; empty if there are none. */
    public synchronized String read() throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    }
}
