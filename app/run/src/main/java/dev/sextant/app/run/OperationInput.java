package dev.sextant.app.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a user wants to run, as it was typed.
 *
 * @param uploads the files to send, by their paths in the variables
 * @param file where the operation is saved, which decides its fragments and its folders' settings
 * @param settings the YAML of its own settings, if that is not to be read from beside the file
 * @param documentId to send in place of the text, whatever the settings say
 */
public record OperationInput(
        SelectedOperation operation,
        Map<String, @Nullable Object> variables,
        Map<String, Path> uploads,
        Optional<Path> file,
        Optional<String> settings,
        Optional<String> documentId) {
    /** An operation that stands alone. */
    public OperationInput(SelectedOperation operation, Map<String, @Nullable Object> variables) {
        this(operation, variables, Map.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
