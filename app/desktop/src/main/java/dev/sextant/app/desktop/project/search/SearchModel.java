package dev.sextant.app.desktop.project.search;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.project.opening.Opener;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** What Search Everything has found. It does nothing between {@link #end} and the next {@link #begin}. */
public final class SearchModel {
    private final Commands commands;
    private final TabsModel tabs;
    private final Opener opener;
    private final ObservableValue<@Nullable Schema> schema;
    private final Consumer<SchemaCoordinate> showDocs;
    private final Threads threads;
    private final LatestTask finding;
    private final LatestTask scanning;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObservableList<SearchResult> hits = FXCollections.observableArrayList();
    private List<SearchResult> files = List.of();
    private boolean searching;

    public SearchModel(
            Commands commands,
            TabsModel tabs,
            Opener opener,
            ObservableValue<@Nullable Schema> schema,
            Consumer<SchemaCoordinate> showDocs,
            Threads threads) {
        this.commands = commands;
        this.tabs = tabs;
        this.opener = opener;
        this.schema = schema;
        this.showDocs = showDocs;
        this.threads = threads;
        this.finding = new LatestTask(threads.compute(), threads.ui());
        this.scanning = new LatestTask(threads.io(), threads.ui());
        query.subscribe((old, text) -> find());
    }

    StringProperty query() {
        return query;
    }

    ObservableList<SearchResult> hits() {
        return hits;
    }

    /** Starts a search. */
    void begin() {
        searching = true;
        files = List.of();
        find();
        List<Path> paths = opener.operationFiles();
        opener.folder().ifPresent(folder -> scanning.submit(() -> hitsFor(paths, folder), this::setFiles));
    }

    /**
     * Does something once the hits are those of the query, and at once if they are: JavaFX draws nothing behind a file
     * chooser that was opened from a posted task.
     */
    void onceFound(Runnable action) {
        if (finding.isIdle()) {
            action.run();
        } else {
            threads.compute().execute(() -> threads.ui().execute(action));
        }
    }

    void end() {
        searching = false;
        finding.cancel();
        scanning.cancel();
        query.set("");
        hits.clear();
    }

    private void setFiles(List<SearchResult> found) {
        files = found;
        find();
    }

    private List<SearchResult> hitsFor(List<Path> paths, Path folder) {
        return paths.stream()
                .map(file -> new SearchResult(
                        SearchResult.Category.FILE,
                        nameOf(file, folder),
                        Messages.text("search.file"),
                        () -> opener.openOperation(file),
                        null))
                .toList();
    }

    private void find() {
        if (!searching) {
            return;
        }
        List<SearchResult> own = new ArrayList<>();
        for (OperationTab tab : tabs.all()) {
            String name = tab.file()
                    .map(file -> nameOf(file, opener.folder().orElse(null)))
                    .orElse(tab.title().getValue());
            own.add(new SearchResult(
                    SearchResult.Category.FILE, name, Messages.text("search.tab"), () -> tabs.select(tab), null));
        }
        Set<String> open = own.stream().map(SearchResult::name).collect(Collectors.toSet());
        files.stream().filter(file -> !open.contains(file.name())).forEach(own::add);
        commands.all().stream()
                .filter(command -> command.enabled().getValue() && command.id() != CommandId.SEARCH_EVERYTHING)
                .forEach(command -> own.add(new SearchResult(
                        SearchResult.Category.COMMAND,
                        command.id().label(),
                        command.id().keysText(),
                        command::run,
                        null)));
        String wanted = query.get().strip();
        Schema current = schema.getValue();
        finding.submit(() -> SearchRanking.find(wanted, own, current, showDocs), hits::setAll);
    }

    /** The path from the opened folder, or the bare name of a file that is elsewhere. */
    private static String nameOf(Path file, @Nullable Path folder) {
        Path whole = file.toAbsolutePath().normalize();
        Path base = folder == null ? null : folder.toAbsolutePath().normalize();
        return String.valueOf(base != null && whole.startsWith(base) ? base.relativize(whole) : whole.getFileName());
    }
}
