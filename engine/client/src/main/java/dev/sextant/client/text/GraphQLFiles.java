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
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the GraphQL files in a folder. */
public final class GraphQLFiles {
    private static final Pattern NAME = Pattern.compile("(?is)[^.].*\\.(graphqls?|gqls?)");

    private GraphQLFiles() {}

    /**
     * The {@code .graphql}, {@code .graphqls}, {@code .gql} and {@code .gqls} files at any depth, sorted by path.
     * Hidden files and folders and {@code node_modules} are left out, and links to folders are followed.
     *
     * @throws dev.sextant.client.ClientException if a folder cannot be read
     */
    public static List<Path> under(Path folder) {
        var finder = new Finder(folder);
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
        } catch (IOException e) {
            throw FileFaults.of("read", folder.toString(), e);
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

    private static final class Finder extends SimpleFileVisitor<Path> {
        private final Path root;
        private final List<Path> found = new ArrayList<>();

        Finder(Path root) {
            this.root = root;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isLeftOut(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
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
            return !path.equals(root) && GraphQLFiles.isLeftOut(path);
        }
    }
}
