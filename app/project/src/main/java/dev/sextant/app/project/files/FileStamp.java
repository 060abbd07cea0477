package dev.sextant.app.project.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/** File metadata that shows, without reading the file, whether it has changed. */
public record FileStamp(long size, Instant modified, String identity) {
    private static final FileStamp MISSING = new FileStamp(-1, Instant.EPOCH, "");

    /** The coarsest clock of a file system. */
    private static final Duration TICK = Duration.ofSeconds(2);

    public static FileStamp of(Path file) {
        try {
            return of(Files.readAttributes(file, BasicFileAttributes.class));
        } catch (IOException e) {
            return MISSING;
        }
    }

    static FileStamp of(BasicFileAttributes attributes) {
        return new FileStamp(
                attributes.size(),
                attributes.lastModifiedTime().toInstant(),
                Objects.toString(attributes.fileKey(), ""));
    }

    /** Windows gives files none. */
    boolean hasIdentity() {
        return !identity.isEmpty();
    }

    /** Whether a file that was read at some time could have changed again and kept this stamp. */
    boolean isTooFreshFor(Instant read) {
        return Duration.between(modified, read).abs().compareTo(TICK) < 0;
    }
}
