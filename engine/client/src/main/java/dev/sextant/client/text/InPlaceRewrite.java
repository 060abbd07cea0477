package dev.sextant.client.text;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Gives a file new content and keeps its inode, on which its hard links and its owner depend. While the inode is
 * rewritten under a spare name, the finished draft stands in for it, so the file's own name is whole at every moment.
 */
final class InPlaceRewrite {
    private static final int STICKY = 01000;

    private InPlaceRewrite() {}

    static void copy(Path draft, Path target) throws IOException {
        // Not a draft's ending, so that nothing sweeps it away.
        Path spare = draft.resolveSibling(draft.getFileName() + ".link");
        try (FileChannel from = FileChannel.open(draft);
                FileChannel to = FileChannel.open(target, WRITE)) {
            boolean setAside = setAside(target, spare, draft);
            try {
                overwrite(from, to);
            } finally {
                if (setAside) {
                    Files.move(spare, target, ATOMIC_MOVE);
                }
            }
        }
    }

    /** False where that cannot be done; the file is then rewritten under its own name. */
    private static boolean setAside(Path target, Path spare, Path draft) throws IOException {
        // In a folder such as /tmp, a name for someone else's file could be made, but never removed.
        if (((int) Files.getAttribute(target.resolveSibling("."), "unix:mode") & STICKY) != 0
                && !Files.getOwner(target).equals(Files.getOwner(draft))) {
            return false;
        }
        try {
            Files.createLink(spare, target);
            Files.move(draft, target, ATOMIC_MOVE);
            return true;
        } catch (FileSystemException refused) {
            Files.deleteIfExists(spare);
            return false;
        }
    }

    /** What makes the file longer goes first, so that a full disk shows before any old byte is lost. */
    private static void overwrite(FileChannel from, FileChannel to) throws IOException {
        long oldSize = to.size();
        long newSize = from.size();
        try {
            transfer(from, to, oldSize, newSize);
        } catch (IOException e) {
            to.truncate(oldSize);
            throw e;
        }
        transfer(from, to, 0, Math.min(oldSize, newSize));
        to.truncate(newSize);
        to.force(true);
    }

    private static void transfer(FileChannel from, FileChannel to, long start, long end) throws IOException {
        for (long at = start; at < end; ) {
            long moved = from.transferTo(at, end - at, to.position(at));
            if (moved == 0) {
                throw new IOException("its new content was cut short");
            }
            at += moved;
        }
    }
}
