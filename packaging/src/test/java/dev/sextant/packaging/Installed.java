package dev.sextant.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where {@code .ci/run} has put the package and its user. */
final class Installed {
    static final Path ROOT = Path.of(System.getProperty("sextant.root"));

    private Installed() {}

    /** A file of the package, by its path without the first slash. */
    static Path file(String path) {
        return Path.of(
                Objects.requireNonNull(System.getProperty("sextant.prefix"), "These tests are run by .ci/run."), path);
    }

    static Path launcher() {
        return file("opt/sextant/bin/sextant");
    }

    static Path java() {
        return file("opt/sextant/lib/runtime/bin/java");
    }

    static Path userHome() throws IOException {
        return Files.createDirectories(Path.of(System.getProperty("sextant.userHome")));
    }

    /** What {@code packaging/build} made with the given ending. */
    static Path artifact(String ending) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("target/packages"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** A user's shell, outside the checkout, on a machine with no Java. */
    static Shell shellWithoutJava(Path folder) throws IOException {
        Path tools = Files.createDirectories(folder.resolve("tools"));
        for (String tool : List.of("locale", "readlink")) {
            Files.copy(Path.of("/usr/bin", tool), tools.resolve(tool), StandardCopyOption.COPY_ATTRIBUTES);
        }
        return new Shell(folder).with("PATH", tools).with("HOME", userHome());
    }
}
