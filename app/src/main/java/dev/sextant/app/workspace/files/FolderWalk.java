package dev.sextant.app.workspace.files;

import dev.sextant.client.ClientException;
import dev.sextant.client.text.AtomicFile;
import dev.sextant.client.text.GraphQLFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One walk through a folder. What cannot be read is passed over: it may be going away this very moment. */
final class FolderWalk extends SimpleFileVisitor<Path> {
    final Map<Path, Stamp> files = new HashMap<>();
    final List<Path> folders = new ArrayList<>();
    final Set<Path> emptyFolders = new HashSet<>();
    private final Folder folder;

    private FolderWalk(Folder folder) {
        this.folder = folder;
    }

    static FolderWalk of(Folder folder) {
        FolderWalk walk = new FolderWalk(folder);
        try {
            Files.walkFileTree(folder.root(), Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        walk.emptyFolders.remove(folder.root());
        return walk;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
        stopIfInterrupted();
        emptyFolders.remove(path.getParent());
        if (!path.equals(folder.root()) && (GraphQLFiles.isLeftOut(path) || !isWithinReach(path))) {
            return FileVisitResult.SKIP_SUBTREE;
        }
        folders.add(path);
        emptyFolders.add(path);
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
        if (GraphQLFiles.isLeftOut(path)) {
            AtomicFile.removeIfAbandoned(path);
        } else {
            emptyFolders.remove(path.getParent());
        }
        if (attributes.isRegularFile() && GraphQLFiles.isOne(path) && isWithinReach(path)) {
            files.put(path, Stamp.of(attributes));
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path path, IOException e) {
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path path, @Nullable IOException e) {
        return FileVisitResult.CONTINUE;
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new ClientException(ClientException.Kind.INTERRUPTED, "Reading the folder was cancelled.", "");
        }
    }

    private boolean isWithinReach(Path path) {
        return folder.trusted() || folder.holds(path);
    }
}
