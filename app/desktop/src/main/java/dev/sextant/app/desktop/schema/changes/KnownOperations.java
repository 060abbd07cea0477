package dev.sextant.app.desktop.schema.changes;

import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.assist.diff.Change;
import dev.sextant.assist.diff.Impact;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A snapshot of the user's operations: those of the open tabs, and the rest of the workspace's files. */
final class KnownOperations {
    private final Map<Source, Consumer<Location>> revealers = new LinkedHashMap<>();
    private final List<Supplier<Parsed>> texts = new ArrayList<>();
    private final Map<Source, Path> paths = new HashMap<>();
    private final Supplier<ProjectSnapshot> snapshot;
    private final TabFiles files;

    KnownOperations(FileIndex index, TabsModel tabs, TabFiles files) {
        this.files = files;
        snapshot = tabs.snapshotNow();
        Set<Path> open = new HashSet<>();
        for (OperationTab tab : tabs.all()) {
            tab.file().ifPresent(open::add);
            String name = tab.file()
                    .flatMap(index::file)
                    .map(OperationFile::name)
                    .orElse(tab.title().getValue());
            Source source = new Source(name, tab.operation().text());
            tab.file().ifPresent(file -> paths.put(source, file));
            texts.add(() -> Parser.parse(source));
            revealers.put(source, place -> {
                if (tabs.all().contains(tab)) {
                    tabs.select(tab);
                    reveal(tab, place);
                } else {
                    tab.file().ifPresent(file -> files.open(file, again -> reveal(again, place)));
                }
            });
        }
        for (OperationFile file : index.files()) {
            if (!open.contains(file.path())) {
                texts.add(file::parsed);
                paths.put(file.parsed().source(), file.path());
            }
        }
    }

    /** Not for the UI thread. */
    ProjectSnapshot snapshot() {
        return snapshot.get();
    }

    /** Each operation is taken with the fragments that a run of it would send. Not for the UI thread. */
    Map<Change, List<Impact>> impacts(List<Change> changes, Schema old, Schema now, ProjectSnapshot project) {
        return Impact.of(
                changes,
                old,
                now,
                texts.stream().map(Supplier::get).toList(),
                file -> project.fragmentsFor(Optional.ofNullable(paths.get(file.source())), file));
    }

    void reveal(Location place, ProjectSnapshot project) {
        Consumer<Location> inTab = revealers.get(place.source());
        if (inTab != null) {
            inTab.accept(place);
        } else {
            project.pathOf(place.source()).ifPresent(file -> files.open(file, tab -> reveal(tab, place)));
        }
    }

    /** By line and column, since a file's line ends may not be those of its tab. */
    private static void reveal(OperationTab tab, Location place) {
        int start = new Source("", tab.operation().text())
                .locate(place.line(), place.column())
                .start();
        tab.operation().reveal(start, start);
    }
}
