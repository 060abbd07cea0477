package dev.sextant.app.workspace.files;

import dev.sextant.app.workspace.DocumentLimit;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.schema.FileContent;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The operation files of a folder, parsed. Immutable; the next scan reads only the files that have changed. */
public final class FileIndex {
    public static final FileIndex EMPTY = new FileIndex(Map.of(), List.of(), List.of(), Instant.EPOCH);

    private final Map<Path, Seen> seen;
    private final List<OperationFile> files;
    private final List<Path> folders;
    private final List<Path> emptyFolders;
    private final Instant scanned;

    /** A file that holds a schema is remembered too, so as not to be read again. */
    private record Seen(Stamp stamp, Optional<OperationFile> file) {}

    private FileIndex(Map<Path, Seen> seen, List<Path> folders, List<Path> emptyFolders, Instant scanned) {
        this.seen = seen;
        this.folders = folders;
        this.emptyFolders = emptyFolders;
        this.scanned = scanned;
        files = seen.values().stream()
                .flatMap(each -> each.file().stream())
                .sorted(Comparator.comparing(OperationFile::name))
                .toList();
    }

    /** The index of a folder as it is now. */
    public FileIndex rescan(Folder folder, Globs documents) {
        Instant now = Instant.now();
        FolderWalk walk = FolderWalk.of(folder);
        Predicate<Path> wanted = documents.matcher();
        Map<Path, Seen> found = new HashMap<>();
        walk.files.forEach((path, stamp) -> {
            FolderWalk.stopIfInterrupted();
            if (wanted.test(folder.root().relativize(path))) {
                Seen before = seen.get(path);
                boolean unchanged = before != null
                        && before.stamp().equals(stamp)
                        && !stamp.isTooFreshFor(scanned)
                        && before.file().flatMap(OperationFile::fault).isEmpty();
                found.put(path, unchanged ? before : new Seen(stamp, read(path, folder.nameOf(path))));
            }
        });
        return new FileIndex(
                found, walk.folders, walk.emptyFolders.stream().sorted().toList(), now);
    }

    /** In the order of their names. */
    public List<OperationFile> files() {
        return files;
    }

    public Optional<OperationFile> file(Path path) {
        return Optional.ofNullable(seen.get(path)).flatMap(Seen::file);
    }

    /** Whether any file holds a schema. */
    public boolean hasSchemaFiles() {
        return files.size() < seen.size();
    }

    /** All that were looked into, the root too. */
    public List<Path> folders() {
        return folders;
    }

    /** Those with nothing in them, as one that was just made. */
    public List<Path> emptyFolders() {
        return emptyFolders;
    }

    public SharedFragments fragments() {
        return SharedFragments.of(files.stream().map(OperationFile::parsed).toList());
    }

    private Optional<OperationFile> read(Path path, String name) {
        String text = "";
        Optional<String> fault = Optional.empty();
        try {
            text = TextFile.read(path, TextFile.SCHEMA_MEGABYTES).text();
            if (FileContent.of(text) == FileContent.SDL) {
                return Optional.empty();
            }
            DocumentLimit.check(path + " is", text);
        } catch (ClientException e) {
            text = "";
            fault = Optional.of(e.getMessage());
        }
        OperationFile before = file(path).orElse(null);
        return Optional.of(
                before != null
                                && before.parsed().source().text().equals(text)
                                && before.fault().equals(fault)
                        ? before
                        : new OperationFile(path, Parser.parse(new Source(name, text)), fault));
    }
}
