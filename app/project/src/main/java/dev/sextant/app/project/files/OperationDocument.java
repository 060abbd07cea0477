package dev.sextant.app.project.files;

import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An operation document with its variables, as text.
 *
 * @param name what to call it, as on a tab
 * @param text the GraphQL
 * @param variables the JSON; empty if there are none
 * @param file where it is saved, if anywhere
 */
public record OperationDocument(String name, String text, String variables, Optional<Path> file) {

    /**
     * Reads an operation file and, if there is one, the variables file beside it.
     *
     * @throws dev.sextant.client.ClientException if either cannot be read
     */
    public static OperationDocument read(Path file) {
        String text = TextFile.read(file).text();
        Path beside = variablesFile(file);
        return new OperationDocument(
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
