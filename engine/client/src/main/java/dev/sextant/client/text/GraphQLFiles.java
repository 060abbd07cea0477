package dev.sextant.client.text;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the GraphQL files in a folder. */
public final class GraphQLFiles {
    private static final Pattern NAME = Pattern.compile("(?is)[^.].*\\.(graphqls?|gqls?)");

    private GraphQLFiles() {}

    /**
     * The {@code .graphql}, {@code .graphqls}, {@code .gql} and {@code .gqls} files at any depth, sorted by path.
     * Hidden files and folders and {@code node_modules} are left out, and links to folders are followed. Each real
     * folder is searched once: under its own name if that is inside, and otherwise under the first link to it.
     *
     * @throws dev.sextant.client.ClientException if a folder cannot be read
     */
    public static List<Path> under(Path folder) {
        var finder = new Finder();
        finder.search(folder);
        while (!finder.links.isEmpty()) {
            finder.search(finder.links.remove());
        }
        return finder.found.stream().sorted().toList();
    }

    /** Whether a file has the name of a GraphQL file. */
    public static boolean isOne(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Whether a search passes over a file or a folder for its name. */
    public static boolean isLeftOut(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".") || name.equals("node_modules");
    }

    private static final class Finder {
        private final List<Path> found = new ArrayList<>();
        private final Queue<Path> links = new PriorityQueue<>();
        private final Set<Path> searched = new HashSet<>();

        /** Links to folders under the start are left for later. */
        void search(Path start) {
            try {
                Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Visitor(start));
            } catch (IOException e) {
                throw FileFaults.of("read", start.toString(), e);
            }
        }

        private final class Visitor extends SimpleFileVisitor<Path> {
            private final Path start;

            Visitor(Path start) {
                this.start = start;
            }

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (isLeftOut(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                if (!folder.equals(start) && Files.isSymbolicLink(folder)) {
                    links.add(folder);
                    return FileVisitResult.SKIP_SUBTREE;
                }
                return searched.add(folder.toRealPath()) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isOther() && isOne(file)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException e) {
                if (e instanceof FileSystemLoopException || isLeftOut(path)) {
                    return FileVisitResult.CONTINUE;
                }
                throw FileFaults.of("read", path.toString(), e);
            }

            private boolean isLeftOut(Path path) {
                return !path.equals(start) && GraphQLFiles.isLeftOut(path);
            }
        }
    }
}
