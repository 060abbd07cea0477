package dev.sextant.client.text;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces a file's content in one step, by writing beside it and renaming. */
public final class AtomicFile {
    private static final Pattern DRAFT =
            Pattern.compile("\\.sextant-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(1);
    private static final int PERMISSION_BITS = 07777;

    /** Looking at all of them would make the writing of a whole folder quadratic. */
    private static final int MOST_SWEPT_ENTRIES = 100;

    private AtomicFile() {}

    /** Bytes that are made as they are written. */
    @FunctionalInterface
    public interface Content {
        /** Writes them all, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a file, and keeps its owner, group, mode and hard links. If the content cannot be made or finds no room,
     * what the file held before is still there.
     */
    public static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        // Renaming would replace a link instead of its target, and would get past a file's read-only mark.
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = target.resolveSibling(".sextant-" + UUID.randomUUID() + ".tmp");
        sweep(draft.resolveSibling("."));
        try {
            boolean replaceable;
            try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                replaceable = !exists || copyAttributes(target, draft);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 64 << 10);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (replaceable) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                InPlaceRewrite.copy(draft, target);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Tells whether the draft can now take the file's place with nothing lost. */
    private static boolean copyAttributes(Path target, Path draft) throws IOException {
        if (!target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            return true;
        }
        Map<String, Object> wanted = Files.readAttributes(target, "unix:uid,gid,mode,nlink");
        boolean replaceable = Integer.valueOf(1).equals(wanted.get("nlink"));
        for (String id : List.of("gid", "uid")) {
            try {
                if (!Files.getAttribute(draft, "unix:" + id).equals(wanted.get(id))) {
                    Files.setAttribute(draft, "unix:" + id, wanted.get(id), NOFOLLOW_LINKS);
                }
            } catch (FileSystemException onlyRootMay) {
                replaceable = false;
            }
        }
        // Last, as a change of owner clears some of its bits.
        Files.setAttribute(draft, "unix:mode", (int) requireNonNull(wanted.get("mode")) & PERMISSION_BITS);
        return replaceable;
    }

    private static void sweep(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            entries.limit(MOST_SWEPT_ENTRIES).forEach(AtomicFile::removeIfAbandoned);
        } catch (IOException | UncheckedIOException unlistable) {
            // The file may be writable all the same, which is all that was asked.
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
