package dev.sextant.app.project.files;

import dev.sextant.client.text.GraphQLFiles;
import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * What a scan of a workspace looks at, by trust, {@code documents} and {@code .gitignore}. A path's {@link GitIgnore} is
 * that of the folder which holds it.
 */
final class ScanFilter {
    private final ProjectFolder folder;
    private final Globs documents;
    private final boolean heedsGitIgnore;
    private final Predicate<Path> wantedFile;
    private final Predicate<Path> wantedFolder;
    private final Predicate<Path> named;

    ScanFilter(ProjectFolder folder, Globs documents, boolean heedsGitIgnore) {
        this.folder = folder;
        this.documents = documents;
        this.heedsGitIgnore = heedsGitIgnore;
        wantedFile = documents.matcher();
        wantedFolder = documents.folderMatcher();
        named = documents.literalMatcher();
    }

    ProjectFolder folder() {
        return folder;
    }

    boolean isFor(ProjectFolder otherFolder, Globs otherDocuments) {
        return folder.equals(otherFolder) && documents.equals(otherDocuments);
    }

    /** What the root inherits. An untrusted folder reads nothing above itself. */
    GitIgnore aboveRoot() {
        return heedsGitIgnore && folder.trusted() ? GitIgnore.above(folder.root()) : GitIgnore.NONE;
    }

    /** The patterns inside a folder that is entered. One that is ignored but named starts afresh. */
    GitIgnore inside(Path path, GitIgnore rules) {
        return heedsGitIgnore ? (rules.ignores(path, true) ? GitIgnore.NONE : rules).withFileIn(path) : rules;
    }

    /** Whether a folder may be shown, whatever {@code documents} wants of it. */
    boolean isVisible(Path path, GitIgnore rules) {
        return !GraphQLFiles.isLeftOut(path) && !isIgnored(path, true, rules) && folder.mayRead(path);
    }

    boolean mayHoldDocuments(Path path) {
        return wantedFolder.test(folder.root().relativize(path));
    }

    boolean isDocument(Path file) {
        return GraphQLFiles.isOne(file) && wantedFile.test(folder.root().relativize(file)) && folder.mayRead(file);
    }

    boolean isIgnored(Path path, boolean isFolder, GitIgnore rules) {
        return rules.ignores(path, isFolder) && !named.test(folder.root().relativize(path));
    }
}
