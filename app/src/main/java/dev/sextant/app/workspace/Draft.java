package dev.sextant.app.workspace;

import dev.sextant.client.text.TextFile;
import dev.sextant.mock.harbour.HarbourSample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An operation document with its variables, as text.
 *
 * @param name what to call it, as on a tab
 * @param text the GraphQL
 * @param variables the JSON; empty if there are none
 * @param file where it is saved, if anywhere
 */
public record Draft(String name, String text, String variables, Optional<Path> file) {
    /** The sample's examples. The first is a query that is ready to run. */
    public static List<Draft> examples() {
        return HarbourSample.examples().stream()
                .map(example -> new Draft(example.name(), example.document(), example.variables(), Optional.empty()))
                .toList();
    }

    /**
     * Reads an operation file and, if there is one, the variables file beside it.
     *
     * @throws dev.sextant.client.ClientException if either cannot be read
     */
    public static Draft read(Path file) {
        String text = TextFile.read(file).text();
        Path beside = variablesFile(file);
        return new Draft(
                stem(file), text, Files.exists(beside) ? TextFile.read(beside).text() : "", Optional.of(file));
    }

    /** Where an operation file's variables are kept: {@code a.variables.json} for {@code a.graphql}. */
    public static Path variablesFile(Path operationFile) {
        return operationFile.resolveSibling(stem(operationFile) + ".variables.json");
    }

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
