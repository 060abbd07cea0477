package dev.sextant.packaging;

import dev.sextant.app.cli.Cli;
import dev.sextant.app.cli.Terminal;
import dev.sextant.app.storage.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Writes all the generated parts into one folder. */
public final class Generate {
    private Generate() {}

    /** Takes the project's root, the folder with the application's {@code lib} and {@code javafx} jars, and the folder to write. */
    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        List<Path> libraries = jarsIn(Path.of(arguments[1], "lib"));
        List<Path> javafx = jarsIn(Path.of(arguments[1], "javafx"));
        Path out = Files.createDirectories(Path.of(arguments[2]));

        MergedModule module = MergedModule.write(libraries, out.resolve("sextant.jar"));
        Files.writeString(
                out.resolve("module-info.java"), module.descriptor(entries(root.resolve("jlink-config/modules"))));
        for (Path jar : javafx) {
            Jars.extract(jar, name -> name.matches("[^/]+\\.(so|dylib|dll)"), out.resolve("native"));
        }
        for (Path jar : libraries) {
            Jars.extractFlat(jar, Natives::goesInRuntime, out.resolve("native"));
        }
        new Licences(entries(root.resolve("packaging/libraries.tsv")))
                .write(Stream.concat(libraries.stream(), javafx.stream()).toList(), out.resolve("licences"));

        byte[] icon = Files.readAllBytes(root.resolve("ui-resources/dev/sextant/app/desktop/platform/shell/icon.png"));
        Files.write(out.resolve("sextant.ico"), Icons.ico(icon));
        Files.write(out.resolve("sextant.icns"), Icons.icns(icon));

        Path share = Files.createDirectories(out.resolve("share"));
        Files.writeString(share.resolve("sextant.1"), ManPage.of(commands(), Version.number()));
        Files.writeString(share.resolve("sextant.bash"), Completions.bash(commands()));
        Files.writeString(share.resolve("_sextant"), Completions.zsh(commands()));
        Files.writeString(share.resolve("sextant.fish"), Completions.fish(commands()));
    }

    static CommandLine commands() {
        return new Cli(Terminal.ofProcess(), (target, headers) -> false).definition();
    }

    /** The lines of a file that are neither blank nor comments. */
    static List<String> entries(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
