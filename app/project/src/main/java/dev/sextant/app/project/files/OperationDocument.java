package dev.sextant.app.project.files;

import dev.sextant.client.text.TextFile;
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
 * @param settings the YAML of its request settings; empty if it has none
 * @param file where it is saved, if anywhere
 */
public record OperationDocument(String name, String text, String variables, String settings, Optional<Path> file) {
    /** The file with the request settings of all that is in its folder. */
    public static final String FOLDER_SETTINGS = "_folder.yaml";

    public static final String SETTINGS_ENDING = ".request.yaml";
    public static final String TEST_ENDING = ".test.yaml";

    /** One without request settings. */
    public OperationDocument(String name, String text, String variables, Optional<Path> file) {
        this(name, text, variables, "", file);
    }

    /**
     * Reads an operation file, and the variables and request settings beside it if there are any.
     *
     * @throws dev.sextant.client.ClientException if one cannot be read
     */
    public static OperationDocument read(Path file) {
        String text = TextFile.read(file).text();
        return isPlainText(file)
                ? new OperationDocument(nameOf(file), text, "", Optional.of(file))
                : new OperationDocument(
                        nameOf(file), text, textOf(variablesFile(file)), textOf(settingsFile(file)), Optional.of(file));
    }

    /** Whether a file is a script or settings, which a tab can edit but not run. Nothing beside such a file belongs to it. */
    public static boolean isPlainText(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(js|ya?ml)");
    }

    /** The files that go wherever an operation's file goes. */
    public static List<Path> companionsOf(Path file) {
        return isPlainText(file) ? List.of() : List.of(variablesFile(file), settingsFile(file));
    }

    /** What the tab of a file is called. */
    public static String nameOf(Path file) {
        return isPlainText(file) ? String.valueOf(file.getFileName()) : stem(file);
    }

    /** The same texts, saved in a file. */
    public OperationDocument in(Path other) {
        return new OperationDocument(nameOf(other), text, variables, settings, Optional.of(other));
    }

    private static String textOf(Path file) {
        return Files.exists(file) ? TextFile.read(file).text() : "";
    }

    /** Where an operation file's variables are kept: {@code a.variables.json} for {@code a.graphql}. */
    public static Path variablesFile(Path operationFile) {
        return operationFile.resolveSibling(stem(operationFile) + ".variables.json");
    }

    /** Where an operation file's request settings are kept: {@code a.request.yaml} for {@code a.graphql}. */
    public static Path settingsFile(Path operationFile) {
        return operationFile.resolveSibling(stem(operationFile) + SETTINGS_ENDING);
    }

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
