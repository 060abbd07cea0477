package dev.sextant.app.desktop.files;

import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.workspace.WorkspaceModel;
import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.environments.DiagnosticsCache;
import dev.sextant.app.workspace.environments.ProjectSnapshot;
import dev.sextant.app.workspace.files.FileIndex;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.files.OperationFile;
import dev.sextant.assist.text.Span;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What the Files pane lists, and which files have problems. Nothing is worked out while the pane is hidden. */
public final class FilesModel {
    private static final int MOST_FOUND = 500;
    private static final int CONTEXT = 20;

    private final WorkspaceModel workspace;
    private final EnvironmentsModel environments;
    private final TabsModel tabs;
    private final DiagnosticsCache cache = new DiagnosticsCache();
    private final ObservableValue<@Nullable Schema> schema;
    private final Latest listing;
    private final Latest checking;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObjectProperty<List<Entry>> entries = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Map<Path, Trouble>> troubles = new SimpleObjectProperty<>(Map.of());
    private Map<Path, Trouble> checked = Map.of();
    private boolean shown;

    /** The worst of a file's problems, and how many it has. */
    record Trouble(Severity severity, int count, String first) {
        static Optional<Trouble> of(List<Diagnostic> found) {
            return found.stream()
                    .min(Comparator.comparing(each -> each.severity() != Severity.ERROR))
                    .map(worst -> new Trouble(worst.severity(), found.size(), worst.message()));
        }

        Trouble and(Trouble other) {
            Trouble worse = severity == Severity.ERROR ? this : other;
            return new Trouble(worse.severity, count + other.count, worse.first);
        }
    }

    public FilesModel(
            EnvironmentsModel environments, TabsModel tabs, ObservableValue<@Nullable Schema> schema, Threads threads) {
        this.environments = environments;
        workspace = environments.workspace();
        this.tabs = tabs;
        this.schema = schema;
        listing = new Latest(threads.compute(), threads.ui());
        checking = new Latest(threads.io(), threads.ui());
        query.subscribe((before, now) -> list());
        workspace.contents().subscribe((before, now) -> list());
        tabs.snapshot().subscribe((before, now) -> check());
        schema.subscribe((before, now) -> check());
        tabs.currentProperty().flatMap(OperationTab::analysis).subscribe((before, now) -> showTroubles());
    }

    StringProperty query() {
        return query;
    }

    /** For a search its results; otherwise each folder before what is in it. */
    ObservableValue<List<Entry>> entries() {
        return entries;
    }

    /** Those of the files, and of each folder those under it. */
    ObservableValue<Map<Path, Trouble>> troubles() {
        return troubles;
    }

    void setShown(boolean onShow) {
        shown = onShow;
        list();
        check();
    }

    private void list() {
        Folder folder = workspace.folder().orElse(null);
        FileIndex index = workspace.index();
        String wanted = query.get().strip();
        Supplier<ProjectSnapshot> snapshot = tabs.snapshotNow();
        if (shown) {
            listing.submit(
                    () -> folder == null
                            ? List.<Entry>of()
                            : wanted.isEmpty() ? tree(folder, index) : find(wanted, snapshot.get()),
                    entries::set);
        }
    }

    private static List<Entry> tree(Folder folder, FileIndex index) {
        Map<Path, Entry> all = new HashMap<>();
        index.files()
                .forEach(file ->
                        all.put(file.path(), new Entry(file.path(), Draft.stem(file.path()), false, Optional.empty())));
        Stream.concat(index.files().stream().map(file -> file.path().getParent()), index.emptyFolders().stream())
                .flatMap(path ->
                        Stream.iterate(path, each -> each != null && !each.equals(folder.root()), Path::getParent))
                .forEach(path ->
                        all.put(path, new Entry(path, String.valueOf(path.getFileName()), true, Optional.empty())));
        return all.values().stream()
                .sorted(Comparator.<Entry>comparingInt(entry -> entry.path().getNameCount())
                        .thenComparing(entry -> !entry.folder())
                        .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Entry::path))
                .toList();
    }

    /** The files with the text in their names, then those with it in their operations. */
    private static List<Entry> find(String wanted, ProjectSnapshot snapshot) {
        Pattern pattern = Pattern.compile(wanted, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<Entry> byName = new ArrayList<>();
        List<Entry> byText = new ArrayList<>();
        snapshot.files().forEach((path, parsed) -> {
            String name = parsed.source().name().replaceFirst("\\.[^./]*$", "");
            String text = parsed.source().text();
            Matcher found = pattern.matcher(text);
            if (pattern.matcher(name).find()) {
                byName.add(new Entry(path, name, false, Optional.empty()));
            } else if (found.find()) {
                int from = Math.max(text.lastIndexOf('\n', found.start()) + 1, found.start() - CONTEXT);
                String line = text.substring(from, Math.min(text.length(), found.end() + 2 * CONTEXT))
                        .lines()
                        .findFirst()
                        .orElse("");
                byText.add(new Entry(
                        path,
                        name,
                        false,
                        Optional.of(new Entry.Match(new Span(found.start(), found.end()), line.strip()))));
            }
        });
        return Stream.concat(byName.stream(), byText.stream()).limit(MOST_FOUND).toList();
    }

    private void check() {
        ProjectSnapshot snapshot = tabs.snapshot().getValue();
        Schema against = schema.getValue();
        String environment = environments.current().name();
        FileIndex index = workspace.index();
        if (shown) {
            checking.submit(() -> check(snapshot, against, environment, index), found -> {
                checked = found;
                showTroubles();
            });
        }
    }

    /** A file of another graphql-config project has another schema, and is validated once that is the one in use. */
    private Map<Path, Trouble> check(
            ProjectSnapshot snapshot, @Nullable Schema schema, String environment, FileIndex index) {
        Map<Path, Trouble> found = new HashMap<>();
        for (Map.Entry<Path, Parsed> file : snapshot.files().entrySet()) {
            if (Thread.currentThread().isInterrupted()) {
                break;
            }
            Path path = file.getKey();
            boolean fits = snapshot.projectOf(Optional.of(path))
                    .map(owner -> owner.environments().contains(environment))
                    .orElse(true);
            index.file(path)
                    .flatMap(OperationFile::fault)
                    .map(fault -> new Trouble(Severity.ERROR, 1, fault))
                    .or(() -> Trouble.of(cache.check(snapshot, fits ? schema : null, path, file.getValue())))
                    .ifPresent(trouble -> found.put(path, trouble));
        }
        return found;
    }

    /** The tab in front has checked a newer text than the others know of. */
    private void showTroubles() {
        if (!shown) {
            return;
        }
        Map<Path, Trouble> files = new HashMap<>(checked);
        tabs.current()
                .file()
                .ifPresent(file -> files.compute(
                        file,
                        (path, old) -> Trouble.of(tabs.current().diagnostics()).orElse(null)));
        Map<Path, Trouble> all = new HashMap<>();
        files.forEach((file, trouble) -> Stream.iterate(file, Objects::nonNull, Path::getParent)
                .forEach(path -> all.merge(path, trouble, Trouble::and)));
        troubles.set(all);
    }
}
