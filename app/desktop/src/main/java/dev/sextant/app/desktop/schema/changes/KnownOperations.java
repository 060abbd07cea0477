package dev.sextant.app.desktop.schema.changes;

import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A snapshot of the user's operations: those of the open tabs, and the rest of the workspace's files. */
final class KnownOperations {
    private final Map<Source, Consumer<Location>> ways = new LinkedHashMap<>();
    private final List<Supplier<Parsed>> texts = new ArrayList<>();

    KnownOperations(FileIndex index, TabsModel tabs, TabFiles files) {
        Set<Path> open = new HashSet<>();
        for (OperationTab tab : tabs.all()) {
            tab.file().ifPresent(open::add);
            String name = tab.file()
                    .flatMap(index::file)
                    .map(OperationFile::name)
                    .orElse(tab.title().getValue());
            Source source = new Source(name, tab.operation().text());
            texts.add(() -> Parser.parse(source));
            ways.put(source, place -> {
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
                ways.put(file.parsed().source(), place -> files.open(file.path(), tab -> reveal(tab, place)));
            }
        }
    }

    /** Not for the UI thread. */
    List<Parsed> parse() {
        return texts.stream().map(Supplier::get).toList();
    }

    void reveal(Location place) {
        ways.getOrDefault(place.source(), nowhere -> {}).accept(place);
    }

    /** By line and column, since a file's line ends may not be those of its tab. */
    private static void reveal(OperationTab tab, Location place) {
        int start = new Source("", tab.operation().text())
                .locate(place.line(), place.column())
                .start();
        tab.operation().reveal(start, start);
    }
}
