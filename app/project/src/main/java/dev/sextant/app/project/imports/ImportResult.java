package dev.sextant.app.project.imports;

import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.files.OperationDocument;
import java.util.List;
import java.util.Optional;

/**
 * The operations and environments that an import has produced.
 *
 * @param losses what could not be carried over, each in a sentence that names where it was
 */
public record ImportResult(List<Operation> operations, List<Environment> environments, List<String> losses) {
    /**
     * A request.
     *
     * @param path its folders and its name, fit for any file system and joined by slashes
     */
    public record Operation(String path, String text, String variables) {
        public OperationDocument toDraft() {
            return new OperationDocument(path.substring(path.lastIndexOf('/') + 1), text, variables, Optional.empty());
        }
    }
}
