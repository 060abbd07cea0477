package dev.sextant.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Takes files out of jars. */
final class Jars {
    private Jars() {}

    /** Copies the entries whose names are wanted to the same paths under a folder. */
    static void extract(Path jar, Predicate<String> wanted, Path folder) throws IOException {
        extract(jar, wanted, folder, name -> name);
    }

    /** The same, without the entries' folders. */
    static void extractFlat(Path jar, Predicate<String> wanted, Path folder) throws IOException {
        extract(jar, wanted, folder, name -> name.substring(name.lastIndexOf('/') + 1));
    }

    private static void extract(Path jar, Predicate<String> wanted, Path folder, UnaryOperator<String> path)
            throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(entry -> !entry.isDirectory() && wanted.test(entry.getName()))
                    .toList()) {
                Path file = folder.resolve(path.apply(entry.getName())).normalize();
                if (!file.startsWith(folder.normalize())) {
                    throw new IOException(jar + " has an entry outside itself: " + entry.getName());
                }
                Files.createDirectories(file.getParent());
                try (InputStream in = zip.getInputStream(entry)) {
                    Files.copy(in, file);
                }
            }
        }
    }
}
