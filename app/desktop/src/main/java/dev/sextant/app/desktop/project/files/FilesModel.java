package dev.sextant.app.desktop.project.files;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.DiagnosticsCache;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.app.project.files.ProjectFolder;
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
    private final LatestTask listing;
    private final LatestTask checking;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObjectProperty<List<FileRow>> entries = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Map<Path, FileProblems>> problemsByFile = new SimpleObjectProperty<>(Map.of());
    private Map<Path, FileProblems> checked = Map.of();
    private boolean shown;

    /** The worst of a file's problems, and how many it has. */
    record FileProblems(Severity severity, int count, String first) {
        static Optional<FileProblems> of(List<Diagnostic> found) {
            return found.stream()
                    .min(Comparator.comparing(each -> each.severity() != Severity.ERROR))
                    .map(worst -> new FileProblems(worst.severity(), found.size(), worst.message()));
        }

        FileProblems and(FileProblems other) {
            FileProblems worse = severity == Severity.ERROR ? this : other;
            return new FileProblems(worse.severity, count + other.count, worse.first);
        }
    }

    public FilesModel(
            EnvironmentsModel environments, TabsModel tabs, ObservableValue<@Nullable Schema> schema, Threads threads) {
        this.environments = environments;
        workspace = environments.workspace();
        this.tabs = tabs;
        this.schema = schema;
        listing = new LatestTask(threads.compute(), threads.ui());
        checking = new LatestTask(threads.io(), threads.ui());
        query.subscribe((before, now) -> list());
        workspace.contents().subscribe((before, now) -> list());
        tabs.snapshot().subscribe((before, now) -> check());
        schema.subscribe((before, now) -> check());
        tabs.currentProperty().flatMap(OperationTab::analysis).subscribe((before, now) -> showProblems());
    }

    StringProperty query() {
        return query;
    }

    /** For a search its results; otherwise each folder before what is in it. */
    ObservableValue<List<FileRow>> entries() {
        return entries;
    }

    /** Those of the files, and of each folder those under it. */
    ObservableValue<Map<Path, FileProblems>> problemsByFile() {
        return problemsByFile;
    }

    void setShown(boolean onShow) {
        shown = onShow;
        list();
        check();
    }

    private void list() {
        ProjectFolder folder = workspace.folder().orElse(null);
        FileIndex index = workspace.index();
        String wanted = query.get().strip();
        Supplier<ProjectSnapshot> snapshot = tabs.snapshotNow();
        if (shown) {
            listing.submit(
                    () -> folder == null
                            ? List.<FileRow>of()
                            : wanted.isEmpty() ? tree(folder, index) : find(wanted, snapshot.get()),
                    entries::set);
        }
    }

    private static List<FileRow> tree(ProjectFolder folder, FileIndex index) {
        Map<Path, FileRow> all = new HashMap<>();
        index.files()
                .forEach(file -> all.put(
                        file.path(),
                        new FileRow(file.path(), OperationDocument.stem(file.path()), false, Optional.empty())));
        Stream.concat(index.files().stream().map(file -> file.path().getParent()), index.emptyFolders().stream())
                .flatMap(path ->
                        Stream.iterate(path, each -> each != null && !each.equals(folder.root()), Path::getParent))
                .forEach(path ->
                        all.put(path, new FileRow(path, String.valueOf(path.getFileName()), true, Optional.empty())));
        return all.values().stream()
                .sorted(Comparator.<FileRow>comparingInt(entry -> entry.path().getNameCount())
                        .thenComparing(entry -> !entry.folder())
                        .thenComparing(FileRow::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(FileRow::path))
                .toList();
    }

    /** The files with the text in their names, then those with it in their operations. */
    private static List<FileRow> find(String wanted, ProjectSnapshot snapshot) {
        Pattern pattern = Pattern.compile(wanted, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<FileRow> byName = new ArrayList<>();
        List<FileRow> byText = new ArrayList<>();
        snapshot.files().forEach((path, parsed) -> {
            String name = parsed.source().name().replaceFirst("\\.[^./]*$", "");
            String text = parsed.source().text();
            Matcher found = pattern.matcher(text);
            if (pattern.matcher(name).find()) {
                byName.add(new FileRow(path, name, false, Optional.empty()));
            } else if (found.find()) {
                int from = Math.max(text.lastIndexOf('\n', found.start()) + 1, found.start() - CONTEXT);
                String line = text.substring(from, Math.min(text.length(), found.end() + 2 * CONTEXT))
                        .lines()
                        .findFirst()
                        .orElse("");
                byText.add(new FileRow(
                        path,
                        name,
                        false,
                        Optional.of(new FileRow.Match(new Span(found.start(), found.end()), line.strip()))));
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
                showProblems();
            });
        }
    }

    /** A file of another graphql-config project has another schema, and is validated once that is the one in use. */
    private Map<Path, FileProblems> check(
            ProjectSnapshot snapshot, @Nullable Schema schema, String environment, FileIndex index) {
        Map<Path, FileProblems> found = new HashMap<>();
        for (Map.Entry<Path, Parsed> file : snapshot.files().entrySet()) {
            if (Thread.currentThread().isInterrupted()) {
                break;
            }
            Path path = file.getKey();
            boolean fits = snapshot.projectOf(Optional.of(path))
                    .map(owner -> owner.environments().contains(environment))
                    .orElse(true);
            index.file(path)
                    .flatMap(OperationFile::error)
                    .map(error -> new FileProblems(Severity.ERROR, 1, error))
                    .or(() -> FileProblems.of(cache.check(snapshot, fits ? schema : null, path, file.getValue())))
                    .ifPresent(problem -> found.put(path, problem));
        }
        return found;
    }

    /** The current tab has checked a newer text than the others know of. */
    private void showProblems() {
        if (!shown) {
            return;
        }
        Map<Path, FileProblems> files = new HashMap<>(checked);
        tabs.current()
                .file()
                .ifPresent(file -> files.compute(
                        file,
                        (path, old) ->
                                FileProblems.of(tabs.current().diagnostics()).orElse(null)));
        Map<Path, FileProblems> all = new HashMap<>();
        files.forEach((file, problem) -> Stream.iterate(file, Objects::nonNull, Path::getParent)
                .forEach(path -> all.merge(path, problem, FileProblems::and)));
        problemsByFile.set(all);
    }
}
