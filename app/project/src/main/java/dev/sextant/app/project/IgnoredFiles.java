package dev.sextant.app.project;

import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.OperationFile;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operation files that git ignores. They are searched only for a fragment that is nowhere else, such as a generated one. */
public final class IgnoredFiles {
    static final IgnoredFiles NONE = new IgnoredFiles(List::of);

    private final Supplier<List<OperationFile>> search;
    private @Nullable List<OperationFile> found;

    IgnoredFiles(FileIndex listed, ProjectConfig workspace) {
        this(() -> listed.rescanWithIgnored(workspace.folder(), workspace.documents()).files().stream()
                .filter(file -> listed.file(file.path()).isEmpty())
                .toList());
    }

    private IgnoredFiles(Supplier<List<OperationFile>> search) {
        this.search = search;
    }

    /** Blocks the first time. */
    synchronized List<OperationFile> files() {
        found = found == null ? search.get() : found;
        return found;
    }
}
