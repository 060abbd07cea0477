package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.SaveRule;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.app.storage.database.WithheldSecrets;
import dev.sextant.app.testing.TestCheck;
import dev.sextant.app.testing.TestFile;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** One open document with its variables. It keeps its analysis up to date with its text and the schema. */
public final class OperationTab {
    private final TextBuffer operation;
    private final TextBuffer variables;
    private final StringProperty settings;
    private final ObjectProperty<Analysis> analysis = new SimpleObjectProperty<>(Analysis.of(null, ""));
    private final ObjectProperty<OperationDocument> saved;
    private final ObjectProperty<@Nullable OperationDocument> conflict = new SimpleObjectProperty<>();
    private final BooleanProperty missing = new SimpleBooleanProperty();
    private final ObservableValue<@Nullable Schema> schema;
    private final ObservableValue<ProjectSnapshot> snapshot;
    private final StringBinding title;
    private final BooleanBinding edited;
    private final LinkedEdits jointEdits;
    private final LatestTask analysing;
    private final Subscription subscriptions;
    private List<Diagnostic> diagnostics = List.of();

    OperationTab(
            WindowState.Tab start,
            ObservableValue<@Nullable Schema> schema,
            ObservableValue<ProjectSnapshot> snapshot,
            Runnable changed,
            Threads threads) {
        this.schema = schema;
        this.snapshot = snapshot;
        operation = new TextBuffer(start.text(), threads);
        variables = new TextBuffer(start.variables(), threads);
        settings = new SimpleStringProperty(start.settings());
        operation.reveal(start.caret(), start.caret());
        variables.reveal(start.variablesCaret(), start.variablesCaret());
        OperationDocument draft = start.saved();
        saved = new SimpleObjectProperty<>(start.isEdited() ? draft : document(draft.name(), draft.file()));
        jointEdits = new LinkedEdits(operation, variables);
        analysing = new LatestTask(threads.compute(), threads.ui());
        title = Bindings.createStringBinding(this::findTitle, saved, analysis);
        edited = Bindings.createBooleanBinding(
                () -> missing.get()
                        || !operation.text().equals(saved.get().text())
                        || !variables.text().equals(saved.get().variables())
                        || !settings.get().equals(saved.get().settings()),
                settings,
                operation.textProperty(),
                variables.textProperty(),
                saved,
                missing);
        subscriptions = Subscription.combine(
                operation.textProperty().subscribe((old, text) -> analyse()),
                snapshot.subscribe((old, now) -> analyse()),
                saved.map(OperationDocument::file).subscribe((old, now) -> analyse()),
                schema.subscribe(now -> analyse()));
        Stream.of(
                        operation.textProperty(),
                        operation.caretProperty(),
                        variables.textProperty(),
                        variables.caretProperty(),
                        settings,
                        saved)
                .forEach(part -> part.subscribe((old, now) -> changed.run()));
    }

    public TextBuffer operation() {
        return operation;
    }

    public TextBuffer variables() {
        return variables;
    }

    /** The YAML of its request settings; empty if it has none. */
    public StringProperty settings() {
        return settings;
    }

    /** Whether it holds a script or a settings file, and no GraphQL. */
    public boolean isPlainText() {
        return file().filter(OperationDocument::isPlainText).isPresent();
    }

    /** Its texts as they are now. */
    public OperationDocument document(String name, Optional<Path> file) {
        return new OperationDocument(name, operation.text(), variables.text(), settings.get(), file);
    }

    /** The latest analysis. It lags a little behind the text; for an edit use {@link TextBuffer#compute}. */
    public ObservableValue<Analysis> analysis() {
        return analysis;
    }

    /** What the latest analysis has found, and what is wrong with the imports. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The operation at the caret as it is now. Call the result off the UI thread: it parses. */
    public Supplier<SelectedOperation> selected() {
        String text = operation.text();
        int caret = operation.caret();
        SharedFragments shared = analysis.get().shared();
        return () -> SelectedOperation.atCaret(text, caret).withFragments(shared);
    }

    /** Edits the operation and its variables, as one undo step. */
    public void apply(Rewrite rewrite) {
        jointEdits.apply(rewrite);
    }

    public ObservableValue<String> title() {
        return title;
    }

    /** Whether closing would lose something. */
    public ObservableValue<Boolean> edited() {
        return edited;
    }

    public Optional<Path> file() {
        return saved.get().file();
    }

    /** What the file holds now, if that and the tab have both changed; otherwise null. */
    public ObservableValue<@Nullable OperationDocument> conflict() {
        return conflict;
    }

    /** Whether the tab's file has gone from the disk. */
    public ObservableValue<Boolean> missing() {
        return missing;
    }

    WindowState.Tab toState(boolean inFront) {
        return new WindowState.Tab(
                saved(),
                operation.text(),
                variables.text(),
                settings.get(),
                operation.caret(),
                variables.caret(),
                inFront);
    }

    /** Takes in what the file holds now. If that would overwrite an edit, nothing changes and there is a conflict. */
    void follow(FilesOnDisk found) {
        OperationDocument disk = found.asDraft(saved());
        OperationDocument base = WithheldSecrets.recognized(saved(), disk);
        missing.set(found.text().isEmpty());
        if (SaveRule.conflicts(base.text(), disk.text(), operation.text())
                || SaveRule.conflicts(base.variables(), disk.variables(), variables.text())
                || SaveRule.conflicts(base.settings(), disk.settings(), settings.get())) {
            conflict.set(disk);
            return;
        }
        if (operation.text().equals(base.text())) {
            operation.follow(disk.text());
        }
        if (variables.text().equals(base.variables())) {
            variables.follow(disk.variables());
        }
        if (settings.get().equals(base.settings())) {
            settings.set(disk.settings());
        }
        conflict.set(null);
        saved.set(disk);
    }

    /** Whether the tab is only what Sextant put there: empty or an example, and not edited. */
    boolean isUntouched() {
        return file().isEmpty() && !edited.get();
    }

    /** What its file held when the tab last saw it. */
    public OperationDocument saved() {
        return saved.get();
    }

    public ObservableValue<OperationDocument> savedProperty() {
        return saved;
    }

    void savedAs(OperationDocument draft) {
        conflict.set(null);
        missing.set(false);
        saved.set(draft);
    }

    void close() {
        subscriptions.unsubscribe();
        analysing.cancel();
    }

    private void analyse() {
        if (isPlainText()) {
            file().filter(TestFile::isOne).ifPresent(this::checkTest);
            return;
        }
        String text = operation.text();
        Schema against = schema.getValue();
        ProjectSnapshot project = snapshot.getValue();
        Optional<Path> file = file();
        analysing.submit(() -> Marked.of(project.check(against, file, Parser.parse(text))), checked -> {
            diagnostics = checked.diagnostics();
            analysis.set(checked.analysis());
            operation.marks().set(checked.marks());
        });
    }

    private void checkTest(Path file) {
        Source source = new Source(OperationDocument.nameOf(file), operation.text());
        Optional<Schema> against = Optional.ofNullable(schema.getValue());
        ProjectSnapshot project = snapshot.getValue();
        analysing.submit(
                () -> TestCheck.of(file, source, any -> against, project::fragmentsFor).stream()
                        .map(found -> ProblemMarker.at(found.locations().get(0), found.severity(), found.message()))
                        .toList(),
                operation.marks()::set);
    }

    private String findTitle() {
        String given = saved.get().name();
        if (!given.isEmpty()) {
            return given;
        }
        return analysis.get().operationAt(0).flatMap(OperationTab::nameOf).orElse(Messages.text("tab.untitled"));
    }

    /** An operation without a name goes by its first field, so that its tab and its file can be told from others. */
    private static Optional<String> nameOf(OperationDefinition operation) {
        return Optional.ofNullable(operation.name())
                .map(Name::value)
                .or(() -> operation.selectionSet().selections().stream()
                        .flatMap(selection ->
                                selection instanceof Field field ? Stream.of(field.responseName()) : Stream.empty())
                        .filter(name -> !name.isEmpty())
                        .findFirst());
    }

    private record Marked(Analysis analysis, List<Diagnostic> diagnostics, List<ProblemMarker> marks) {
        static Marked of(ProjectSnapshot.Checked checked) {
            Analysis analysis = checked.analysis();
            List<ProblemMarker> marks = new ArrayList<>();
            for (Diagnostic found : checked.diagnostics()) {
                Location place = found.locations().isEmpty()
                        ? new Location(analysis.parsed().source(), 0, 0)
                        : found.locations().get(0);
                marks.add(ProblemMarker.at(firstLine(place), found.severity(), found.message()));
            }
            return new Marked(analysis, checked.diagnostics(), List.copyOf(marks));
        }

        /** A problem with a field or a fragment would otherwise underline all that it selects. */
        private static Location firstLine(Location place) {
            int lineBreak = place.text().indexOf('\n');
            return lineBreak > 0 ? new Location(place.source(), place.start(), place.start() + lineBreak) : place;
        }
    }
}
