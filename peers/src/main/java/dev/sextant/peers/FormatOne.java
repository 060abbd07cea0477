package dev.sextant.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A copy of the workspace and the data folder that are kept as version 0.1.0 stored them. */
public record FormatOne(Path workspace, Path home) {
    private static final Path KEPT = Path.of(System.getProperty("sextant.root"), "peers/src/main/format-1");

    public static FormatOne copiedTo(Path folder) {
        try (Stream<Path> files = Files.walk(KEPT)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(KEPT.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new FormatOne(folder.resolve("workspace"), folder.resolve("home"));
    }
}
