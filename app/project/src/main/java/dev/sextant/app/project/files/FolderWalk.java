package dev.sextant.app.project.files;

import dev.sextant.client.ClientException;
import dev.sextant.client.text.AtomicFile;
import dev.sextant.client.text.GraphQLFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One walk through a workspace. Links are followed last, so that a folder is visited once, and under its own name if it
 * can be. What cannot be read is passed over: it may be going away this very moment.
 */
final class FolderWalk {
    final Map<Path, FileStamp> files = new HashMap<>();
    final Map<Path, GitIgnore> folders = new HashMap<>();
    final Set<Path> emptyFolders = new HashSet<>();

    private final ScanFilter filter;
    private final Set<Path> realFolders = new HashSet<>();
    private final Queue<Unvisited> plain = new ArrayDeque<>();
    private final Queue<Unvisited> links = new PriorityQueue<>(Comparator.comparing(Unvisited::path));

    private record Unvisited(Path path, GitIgnore inherited) {}

    private FolderWalk(ScanFilter filter) {
        this.filter = filter;
    }

    static FolderWalk of(ScanFilter filter) {
        FolderWalk walk = new FolderWalk(filter);
        walk.plain.add(new Unvisited(filter.folder().root(), filter.aboveRoot()));
        while (!walk.plain.isEmpty() || !walk.links.isEmpty()) {
            walk.visit((walk.plain.isEmpty() ? walk.links : walk.plain).remove());
        }
        walk.emptyFolders.remove(filter.folder().root());
        return walk;
    }

    /** Whether a folder is there, and has nothing in it but hidden files. */
    static boolean isEmpty(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> GraphQLFiles.isLeftOut(entry) && !Files.isDirectory(entry));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new ClientException(ClientException.Kind.INTERRUPTED, "Reading the folder was cancelled.", "");
        }
    }

    private void visit(Unvisited folder) {
        stopIfInterrupted();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path())) {
            if (realFolders.add(folder.path().toRealPath())) {
                GitIgnore rules = filter.inside(folder.path(), folder.inherited());
                folders.put(folder.path(), rules);
                emptyFolders.add(folder.path());
                entries.forEach(entry -> note(entry, rules));
            }
        } catch (IOException | DirectoryIteratorException e) {
            // Passed over.
        }
    }

    private void note(Path path, GitIgnore rules) {
        stopIfInterrupted();
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            return;
        }
        if (!attributes.isDirectory() && GraphQLFiles.isLeftOut(path)) {
            AtomicFile.removeIfAbandoned(path);
            return;
        }
        emptyFolders.remove(path.getParent());
        if (attributes.isRegularFile() && filter.isDocument(path)) {
            files.put(path, FileStamp.of(attributes));
        } else if (attributes.isDirectory() && filter.isVisible(path, rules)) {
            if (filter.mayHoldDocuments(path)) {
                (Files.isSymbolicLink(path) ? links : plain).add(new Unvisited(path, rules));
            } else if (isEmpty(path)) {
                emptyFolders.add(path);
            }
        }
    }
}
