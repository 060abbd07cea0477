package dev.sextant.app.desktop.tabs;

import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.OperationFile;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of a workspace as an operation sees them: each with the text of its tab, if it is open. */
public final class Siblings {
    static final Siblings NONE = new Siblings(Map.of());

    private final Map<Path, Parsed> files;
    private final SharedFragments fragments;

    private Siblings(Map<Path, Parsed> files) {
        this.files = files;
        this.fragments = SharedFragments.of(files.values());
    }

    /** Parses the open texts that are not as on disk. */
    static Siblings of(FileIndex index, Map<Path, String> open) {
        Map<Path, Parsed> files = new LinkedHashMap<>();
        for (OperationFile file : index.files()) {
            String onDisk = file.parsed().source().text();
            String text = open.getOrDefault(file.path(), onDisk);
            files.put(file.path(), text.equals(onDisk) ? file.parsed() : Parser.parse(new Source(file.name(), text)));
        }
        return new Siblings(files);
    }

    public Map<Path, Parsed> files() {
        return Collections.unmodifiableMap(files);
    }

    /** The fragments of all files but one. */
    public SharedFragments seenFrom(Optional<Path> file) {
        return file.map(files::get)
                .map(own -> fragments.seenFrom(own.source().name()))
                .orElse(fragments);
    }

    /** The name by which the others know a file; empty if it is not one of them. */
    public String nameOf(Optional<Path> file) {
        return file.map(files::get).map(own -> own.source().name()).orElse("");
    }

    public List<Parsed> without(Optional<Path> file) {
        return files.entrySet().stream()
                .filter(entry -> !Optional.of(entry.getKey()).equals(file))
                .map(Map.Entry::getValue)
                .toList();
    }

    public Optional<Path> pathOf(Source source) {
        return files.entrySet().stream()
                .filter(entry -> entry.getValue().source().name().equals(source.name()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    boolean isLike(Siblings other) {
        return files.size() == other.files.size()
                && files.entrySet().stream()
                        .allMatch(entry -> Optional.ofNullable(other.files.get(entry.getKey()))
                                .filter(theirs -> theirs.source()
                                        .text()
                                        .equals(entry.getValue().source().text()))
                                .isPresent());
    }
}
