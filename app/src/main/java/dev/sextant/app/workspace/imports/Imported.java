package dev.sextant.app.workspace.imports;

import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.environments.Environment;
import java.util.List;
import java.util.Optional;

/**
 * What an import has brought.
 *
 * @param losses what could not be carried over, each in a sentence that names where it was
 */
public record Imported(List<Operation> operations, List<Environment> environments, List<String> losses) {
    /**
     * A request.
     *
     * @param path its folders and its name, fit for any file system and joined by slashes
     */
    public record Operation(String path, String text, String variables) {
        public Draft toDraft() {
            return new Draft(path.substring(path.lastIndexOf('/') + 1), text, variables, Optional.empty());
        }
    }
}
