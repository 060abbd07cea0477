package dev.sextant.client.text;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Pattern;

/** Replaces a file's content in one step, by writing beside it and renaming. */
public final class AtomicFile {
    private static final Pattern DRAFT =
            Pattern.compile("\\.sextant-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(1);

    private AtomicFile() {}

    /** Bytes that are made as they are written. */
    @FunctionalInterface
    public interface Content {
        /** Writes them all, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a file. If that fails, what the file held before is still there. */
    public static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        // Renaming would replace a link instead of its target, and would get past a file's read-only mark.
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = target.resolveSibling(".sextant-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 64 << 10);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        try (DirectoryStream<Path> beside = Files.newDirectoryStream(draft.resolveSibling("."), ".sextant-*")) {
            beside.forEach(AtomicFile::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException unlistable) {
            // The file is written, which is all that was asked.
        }
    }

    /** Removes a file if it is what a write left when its process was killed. One still being written stays. */
    public static void removeIfAbandoned(Path file) {
        try {
            if (DRAFT.matcher(String.valueOf(file.getFileName())).matches()
                    && Files.getLastModifiedTime(file)
                            .toInstant()
                            .plus(ABANDONED_AFTER)
                            .isBefore(Instant.now())) {
                Files.delete(file);
            }
        } catch (IOException goneOrNotOurs) {
            // It does no harm where it is.
        }
    }
}
