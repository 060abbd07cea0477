package dev.sextant.app.project.files;

import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.schema.FileContent;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operation files of a folder, parsed. Immutable; the next scan reads only the files that have changed. */
public final class FileIndex {
    public static final FileIndex EMPTY = new FileIndex(null, Map.of(), Map.of(), Set.of());

    private final @Nullable ScanFilter filter;
    private final Map<Path, IndexedFile> seen;
    private final Map<Path, GitIgnore> folders;
    private final Set<Path> emptyFolders;
    private final List<OperationFile> files;

    /**
     * A file that is not listed is remembered too, so as not to be read again. One that git ignores is still read, as a
     * downloaded schema often is such a file.
     */
    private record IndexedFile(
            FileStamp stamp, Instant read, boolean ignored, boolean schema, Optional<OperationFile> file) {
        boolean isCurrent(FileStamp now, boolean ignoredNow) {
            return stamp.equals(now)
                    && ignored == ignoredNow
                    && !stamp.isTooFreshFor(read)
                    && file.flatMap(OperationFile::error).isEmpty();
        }
    }

    private FileIndex(
            @Nullable ScanFilter filter,
            Map<Path, IndexedFile> seen,
            Map<Path, GitIgnore> folders,
            Set<Path> emptyFolders) {
        this.filter = filter;
        this.seen = seen;
        this.folders = folders;
        this.emptyFolders = emptyFolders;
        files = seen.values().stream()
                .flatMap(each -> each.file().stream())
                .sorted(Comparator.comparing(OperationFile::name))
                .toList();
    }

    /** The index of a folder as it is now. */
    public FileIndex rescan(ProjectFolder folder, Globs documents) {
        return rescan(new ScanFilter(folder, documents, true));
    }

    /** The same, with what git ignores. */
    public FileIndex rescanWithIgnored(ProjectFolder folder, Globs documents) {
        return rescan(new ScanFilter(folder, documents, false));
    }

    /** Whether an event for a file of this name could change an index. */
    public static boolean dependsOn(Path file) {
        return GraphQLFiles.isOne(file) || file.endsWith(GitIgnore.FILE_NAME);
    }

    /**
     * The index after some events; this very one if none concerns it. Only a change to its folders or to a
     * {@code .gitignore} leads to a walk.
     */
    public FileIndex update(ProjectFolder folder, Globs documents, FileEvents events) {
        if (filter == null || !filter.isFor(folder, documents) || needsWalk(filter, events)) {
            return rescan(folder, documents);
        }
        Set<Path> changed = withTheirLinks(events.files());
        changed.removeIf(
                path -> !folders.containsKey(path.getParent()) || !(seen.containsKey(path) || filter.isDocument(path)));
        if (changed.isEmpty()) {
            return this;
        }
        Map<Path, IndexedFile> found = new HashMap<>(seen);
        for (Path path : changed) {
            FolderWalk.stopIfInterrupted();
            if (Files.isRegularFile(path) && filter.isDocument(path)) {
                found.put(path, read(path, folder.nameOf(path), FileStamp.of(path), isIgnored(path, filter, folders)));
            } else {
                found.remove(path);
            }
        }
        Set<Path> empty = new HashSet<>(emptyFolders);
        Set<Path> parents = changed.stream().map(Path::getParent).collect(Collectors.toSet());
        empty.removeAll(parents);
        parents.stream()
                .filter(parent -> !parent.equals(folder.root()) && FolderWalk.isEmpty(parent))
                .forEach(empty::add);
        return new FileIndex(filter, found, folders, empty);
    }

    /** In the order of their names. */
    public List<OperationFile> files() {
        return files;
    }

    public Optional<OperationFile> file(Path path) {
        return Optional.ofNullable(seen.get(path)).flatMap(IndexedFile::file);
    }

    /** Whether any file holds a schema. */
    public boolean hasSchemaFiles() {
        return seen.values().stream().anyMatch(IndexedFile::schema);
    }

    /** All that were looked into, the root too. */
    public Set<Path> folders() {
        return Collections.unmodifiableSet(folders.keySet());
    }

    /** Those with nothing in them, as one that was just made. */
    public List<Path> emptyFolders() {
        return emptyFolders.stream().sorted().toList();
    }

    public SharedFragments fragments() {
        return SharedFragments.of(files.stream().map(OperationFile::parsed).toList());
    }

    private FileIndex rescan(ScanFilter wanted) {
        FolderWalk walk = FolderWalk.of(wanted);
        Map<Path, IndexedFile> found = new HashMap<>();
        walk.files.forEach((path, stamp) -> {
            FolderWalk.stopIfInterrupted();
            boolean ignored = isIgnored(path, wanted, walk.folders);
            IndexedFile before = seen.get(path);
            found.put(
                    path,
                    before != null && before.isCurrent(stamp, ignored)
                            ? before
                            : read(path, wanted.folder().nameOf(path), stamp, ignored));
        });
        return new FileIndex(wanted, found, walk.folders, walk.emptyFolders);
    }

    private boolean needsWalk(ScanFilter wanted, FileEvents events) {
        return events.incomplete()
                || events.files().stream()
                        .anyMatch(file -> file.endsWith(GitIgnore.FILE_NAME) && folders.containsKey(file.getParent()))
                || events.folders().stream().anyMatch(path -> {
                    GitIgnore rules = folders.get(path.getParent());
                    return folders.containsKey(path)
                            || (rules != null && wanted.isVisible(path, rules) && wanted.mayHoldDocuments(path));
                });
    }

    /** A file's other names get no event of their own. */
    private Set<Path> withTheirLinks(Set<Path> paths) {
        Set<String> identities = paths.stream()
                .flatMap(path -> Stream.ofNullable(seen.get(path)))
                .map(IndexedFile::stamp)
                .filter(FileStamp::hasIdentity)
                .map(FileStamp::identity)
                .collect(Collectors.toSet());
        Set<Path> all = new HashSet<>(paths);
        seen.forEach((path, each) -> {
            if (identities.contains(each.stamp().identity())) {
                all.add(path);
            }
        });
        return all;
    }

    private static boolean isIgnored(Path file, ScanFilter wanted, Map<Path, GitIgnore> rules) {
        return wanted.isIgnored(file, false, rules.getOrDefault(file.getParent(), GitIgnore.NONE));
    }

    private IndexedFile read(Path path, String name, FileStamp stamp, boolean ignored) {
        Instant now = Instant.now();
        String text = "";
        Optional<String> error = Optional.empty();
        try {
            text = TextFile.read(path, TextFile.SCHEMA_MEGABYTES).text();
            if (FileContent.of(text) == FileContent.SDL) {
                return new IndexedFile(stamp, now, ignored, true, Optional.empty());
            }
            DocumentLimit.check(path + " is", text);
        } catch (ClientException e) {
            text = "";
            error = Optional.of(e.getMessage());
        }
        return new IndexedFile(
                stamp,
                now,
                ignored,
                false,
                ignored ? Optional.empty() : Optional.of(parse(path, new Source(name, text), error)));
    }

    private OperationFile parse(Path path, Source source, Optional<String> error) {
        return file(path)
                .filter(before -> before.parsed().source().text().equals(source.text())
                        && before.error().equals(error))
                .orElseGet(() -> new OperationFile(path, Parser.parse(source), error));
    }
}
