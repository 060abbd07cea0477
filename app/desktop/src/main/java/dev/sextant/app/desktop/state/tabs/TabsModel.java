package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.environments.MovedPaths;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The open tabs, of which there is always at least one, and the current tab. */
public final class TabsModel {
    private static final int MOST_CLOSED = 50;
    private static final OperationDocument EMPTY = new OperationDocument("", "", "", Optional.empty());

    private final ObservableValue<@Nullable Schema> schema;
    private final Threads threads;
    private final ObservableList<OperationTab> tabs = FXCollections.observableArrayList();
    private final ObservableList<OperationTab> readOnlyTabs = FXCollections.unmodifiableObservableList(tabs);
    private final ObjectProperty<OperationTab> current = new SimpleObjectProperty<>();

    private final ObjectProperty<ProjectSnapshot> snapshot = new SimpleObjectProperty<>(ProjectSnapshot.NONE);
    private final List<Runnable> listeners = new ArrayList<>();
    private final ObservableList<ClosedTab> closed = FXCollections.observableArrayList();
    private final LatestTask sharing;
    private Optional<Project> workspace = Optional.empty();

    private record ClosedTab(WindowState.Tab state, int index) {}

    public TabsModel(ObservableValue<@Nullable Schema> schema, Threads threads) {
        this.schema = schema;
        this.threads = threads;
        sharing = new LatestTask(threads.compute(), threads.ui());
        current.set(add(EMPTY));
        tabs.subscribe(this::changed);
        // A tab has no use for its own fragments, so what is typed in it need only be shared once it is left.
        current.subscribe((old, now) -> {
            reshare();
            changed();
        });
    }

    /** Lets the tabs see the fragments of a workspace's files; with null, of none. */
    public void share(@Nullable Project contents) {
        workspace = Optional.ofNullable(contents);
        reshare();
    }

    /** The workspace's files. The text of the current tab may be newer. */
    public ObservableValue<ProjectSnapshot> snapshot() {
        return snapshot;
    }

    /** The workspace's files at this very moment. Call the result off the UI thread. */
    public Supplier<ProjectSnapshot> snapshotNow() {
        Optional<Project> project = workspace;
        Map<Path, String> edited = new HashMap<>();
        tabs.forEach(tab -> tab.file()
                .filter(file -> tab.edited().getValue() || tab.equals(current()))
                .ifPresent(file -> edited.put(file, tab.operation().text())));
        return () -> project.map(open -> open.snapshot(edited)).orElse(ProjectSnapshot.NONE);
    }

    /** The same for a run, which also reads scripts, settings and the login as their tabs have them. */
    public ProjectFiles filesNow() {
        Supplier<ProjectSnapshot> now = snapshotNow();
        Map<Path, String> unsaved = new HashMap<>();
        for (OperationTab tab : tabs) {
            tab.file().filter(file -> tab.edited().getValue()).ifPresent(file -> {
                unsaved.put(file, tab.operation().text());
                if (!tab.isPlainText()) {
                    unsaved.put(
                            OperationDocument.variablesFile(file),
                            tab.variables().text());
                    unsaved.putIfAbsent(
                            OperationDocument.settingsFile(file), tab.settings().get());
                }
            });
        }
        return new ProjectFiles() {
            @Override
            public SharedFragments fragmentsFor(Optional<Path> file, Parsed parsed) {
                return now.get().fragmentsFor(file, parsed);
            }

            @Override
            public Optional<String> unsavedText(Path file) {
                return Optional.ofNullable(unsaved.get(file));
            }
        };
    }

    /** Calls a listener whenever {@link #toState()} would give something else. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public List<WindowState.Tab> toState() {
        return tabs.stream().map(tab -> tab.toState(tab.equals(current()))).toList();
    }

    /** Closes all tabs without asking, and opens these. */
    public void replaceAll(List<WindowState.Tab> windowState) {
        List<OperationTab> before = List.copyOf(tabs);
        List<OperationTab> restored = windowState.stream().map(this::add).toList();
        int front = IntStream.range(0, windowState.size())
                .filter(index -> windowState.get(index).inFront())
                .findFirst()
                .orElse(0);
        select(restored.isEmpty() ? add(EMPTY) : restored.get(front));
        before.forEach(this::remove);
        closed.clear();
    }

    /** Opens tabs behind the current one. */
    public void addAll(List<WindowState.Tab> windowState) {
        windowState.forEach(this::add);
        reshare();
    }

    /** Opens texts that are saved nowhere, so that closing them asks, and selects the first. */
    public void openUnsaved(List<OperationDocument> drafts) {
        show(() -> drafts.stream().map(this::addUnsaved).toList());
    }

    /** Takes note that a tab was written to a file. */
    public void savedAs(OperationTab tab, OperationDocument draft) {
        tab.savedAs(draft);
    }

    /** Follows a file, or a folder of them, to its new place. */
    public void moved(Path from, Path to) {
        MovedPaths paths = new MovedPaths(from, to);
        for (OperationTab tab : tabs) {
            // As in the file, so that unsaved edits of the settings neither conflict with it nor undo it.
            tab.file().ifPresent(file -> {
                OperationDocument saved = tab.saved();
                String settings = paths.inSettingsOf(file, saved.settings());
                tab.settings().set(paths.inSettingsOf(file, tab.settings().get()));
                if (!settings.equals(saved.settings())) {
                    tab.savedAs(new OperationDocument(
                            saved.name(), saved.text(), saved.variables(), settings, saved.file()));
                }
            });
            tab.file()
                    .filter(file -> file.startsWith(from))
                    .map(file -> to.resolve(from.relativize(file)))
                    .ifPresent(file -> tab.savedAs(tab.saved().in(file)));
        }
    }

    /** Closes the tabs of a file, or of a folder of them, unless they were edited. */
    public void deleted(Path path) {
        List.copyOf(tabs).stream()
                .filter(tab -> tab.file().filter(file -> file.startsWith(path)).isPresent()
                        && !tab.toState(false).isEdited())
                .forEach(this::remove);
    }

    /** Ends a tab's conflict. The side that loses opens in a tab of its own. */
    public void resolve(OperationTab tab, boolean keepMine) {
        OperationDocument disk = tab.conflict().getValue();
        if (disk == null) {
            return;
        }
        String name = Messages.text(keepMine ? "conflict.theirs" : "conflict.mine", disk.name());
        addUnsaved(
                keepMine
                        ? new OperationDocument(name, disk.text(), disk.variables(), disk.settings(), Optional.empty())
                        : tab.document(name, Optional.empty()));
        if (!keepMine) {
            tab.operation().follow(disk.text());
            tab.variables().follow(disk.variables());
            tab.settings().set(disk.settings());
        }
        tab.savedAs(disk);
    }

    /** Refuses, off the UI thread, a file that leads out of a workspace which is not trusted. */
    UnaryOperator<Path> guard() {
        Optional<ProjectFolder> folder = workspace.map(Project::folder);
        return file -> folder.map(open -> open.operationFile(file)).orElse(file);
    }

    /** The tab of a draft, opened behind the current one if there is none. */
    OperationTab tabOf(OperationDocument draft) {
        return find(draft).orElseGet(() -> add(draft));
    }

    void reshare() {
        Supplier<ProjectSnapshot> now = snapshotNow();
        ProjectSnapshot before = snapshot.get();
        if (workspace.isPresent() || !before.files().isEmpty()) {
            sharing.submit(
                    () -> Optional.of(now.get())
                            .filter(fresh -> !fresh.isLike(before))
                            .orElse(before),
                    snapshot::set);
        } else {
            sharing.cancel();
        }
    }

    public ObservableList<OperationTab> all() {
        return readOnlyTabs;
    }

    public OperationTab current() {
        return current.get();
    }

    public ObservableValue<OperationTab> currentProperty() {
        return current;
    }

    public void select(OperationTab tab) {
        current.set(tab);
    }

    void selectIfOpen(OperationTab tab) {
        if (tabs.contains(tab)) {
            select(tab);
        }
    }

    /** Selects the tab some places to the right, going round at the ends. */
    public void selectNeighbour(int distance) {
        select(tabs.get(Math.floorMod(tabs.indexOf(current()) + distance, tabs.size())));
    }

    /** Puts a tab at another index, or at the nearest end. */
    public void move(OperationTab tab, int index) {
        List<OperationTab> order = new ArrayList<>(tabs);
        if (order.remove(tab)) {
            order.add(Math.max(0, Math.min(index, order.size())), tab);
            // To the list's listeners, a removal would mean that the tab has closed.
            FXCollections.sort(tabs, Comparator.comparingInt(order::indexOf));
        }
    }

    /** Opens a tab's texts beside it, in a tab that has no file. */
    public void duplicate(OperationTab tab) {
        String name = tab.saved().name().isEmpty()
                ? ""
                : Messages.text("tabs.copy", tab.saved().name());
        OperationTab copy = add(new WindowState.Tab(
                new OperationDocument(name, "", "", Optional.empty()),
                tab.operation().text(),
                tab.variables().text(),
                tab.settings().get(),
                tab.operation().caret(),
                tab.variables().caret(),
                false));
        move(copy, tabs.indexOf(tab) + 1);
        select(copy);
    }

    public ObservableValue<Boolean> canReopen() {
        return Bindings.isNotEmpty(closed);
    }

    /** Brings back the tab that was closed last, in its place. Files that are open again already are passed over. */
    void reopen() {
        while (!closed.isEmpty()) {
            ClosedTab last = closed.remove(closed.size() - 1);
            OperationDocument saved = last.state().saved();
            if (saved.file().isEmpty() || find(saved).isEmpty()) {
                show(() -> List.of(add(last.state())));
                move(current(), last.index());
                return;
            }
        }
    }

    /** Closes a tab without asking, and keeps it for {@link #reopen} unless it was blank. */
    void close(OperationTab tab) {
        boolean blank = tab.isUntouched() && tab.operation().text().isEmpty();
        if (tabs.contains(tab) && !blank) {
            closed.add(new ClosedTab(tab.toState(false), tabs.indexOf(tab)));
            closed.remove(0, Math.max(0, closed.size() - MOST_CLOSED));
        }
        remove(tab);
    }

    public void openEmpty() {
        select(add(EMPTY));
    }

    /** Opens drafts and selects the first. One that is open already keeps its tab; a lone empty tab is replaced. */
    public void open(List<OperationDocument> drafts) {
        show(() -> drafts.stream().map(this::tabOf).toList());
    }

    private void show(Supplier<List<OperationTab>> opening) {
        OperationTab previous = current();
        boolean makesWay = tabs.size() == 1
                && previous.isUntouched()
                && previous.operation().text().isEmpty();
        List<OperationTab> opened = opening.get();
        if (opened.isEmpty()) {
            return;
        }
        select(opened.get(0));
        if (makesWay) {
            remove(previous);
        }
    }

    /** Closes the examples that were not edited, which mean nothing under another schema. */
    public void closeExamples() {
        for (OperationTab tab : List.copyOf(tabs)) {
            if (tab.isUntouched()
                    && !tab.operation().text().isEmpty()
                    && LoadedApi.examples().contains(tab.saved())) {
                remove(tab);
            }
        }
    }

    /** Closes a tab without asking. */
    void remove(OperationTab tab) {
        int index = tabs.indexOf(tab);
        if (index < 0) {
            return;
        }
        if (tabs.size() == 1) {
            add(EMPTY);
        }
        if (tab.equals(current())) {
            select(tabs.get(index + 1 < tabs.size() ? index + 1 : index - 1));
        }
        tabs.remove(tab);
        tab.close();
        reshare();
    }

    private Optional<OperationTab> find(OperationDocument draft) {
        return tabs.stream()
                .filter(tab -> draft.file().isPresent()
                        ? tab.file()
                                .map(TabsModel::absolute)
                                .equals(draft.file().map(TabsModel::absolute))
                        : tab.saved().equals(draft))
                .findFirst();
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private OperationTab add(OperationDocument draft) {
        return add(new WindowState.Tab(draft, draft.text(), draft.variables(), 0, 0, false));
    }

    private OperationTab addUnsaved(OperationDocument draft) {
        return add(new WindowState.Tab(
                new OperationDocument(draft.name(), "", "", Optional.empty()),
                draft.text(),
                draft.variables(),
                draft.settings(),
                0,
                0,
                false));
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    private OperationTab add(WindowState.Tab start) {
        OperationTab tab = new OperationTab(start, schema, snapshot, this::changed, threads);
        tabs.add(tab);
        return tab;
    }
}
