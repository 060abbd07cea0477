package dev.sextant.app.desktop.tabs;

import dev.sextant.app.desktop.code.Mark;
import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Draft;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** One open document with its variables. It keeps its analysis up to date with its text and the schema. */
public final class OperationTab {
    private final TextBuffer operation;
    private final TextBuffer variables;
    private final ObjectProperty<Analysis> analysis = new SimpleObjectProperty<>(Analysis.of(null, ""));
    private final ObjectProperty<Draft> saved;
    private final StringBinding title;
    private final BooleanBinding edited;
    private final JointEdits jointEdits;
    private final Latest analysing;
    private final Subscription subscriptions;

    OperationTab(Draft draft, ObservableValue<@Nullable Schema> schema, Threads threads) {
        operation = new TextBuffer(draft.text(), threads);
        variables = new TextBuffer(draft.variables(), threads);
        saved = new SimpleObjectProperty<>(new Draft(draft.name(), operation.text(), variables.text(), draft.file()));
        jointEdits = new JointEdits(operation, variables);
        analysing = new Latest(threads.compute(), threads.ui());
        title = Bindings.createStringBinding(this::findTitle, saved, analysis);
        edited = Bindings.createBooleanBinding(
                () -> !operation.text().equals(saved.get().text())
                        || !variables.text().equals(saved.get().variables()),
                operation.textProperty(),
                variables.textProperty(),
                saved);
        subscriptions = Subscription.combine(
                operation.textProperty().subscribe((old, text) -> analyse(schema.getValue())),
                schema.subscribe(this::analyse));
    }

    public TextBuffer operation() {
        return operation;
    }

    public TextBuffer variables() {
        return variables;
    }

    /** The latest analysis. It lags a little behind the text; for an edit use {@link TextBuffer#compute}. */
    public ObservableValue<Analysis> analysis() {
        return analysis;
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

    /** Whether the tab is only what Sextant put there: empty or an example, and not edited. */
    boolean isUntouched() {
        return file().isEmpty() && !edited.get();
    }

    Draft saved() {
        return saved.get();
    }

    void savedAs(Draft draft) {
        saved.set(draft);
    }

    void close() {
        subscriptions.unsubscribe();
        analysing.cancel();
    }

    private void analyse(@Nullable Schema schema) {
        String text = operation.text();
        analysing.submit(() -> Checked.of(Analysis.of(schema, text)), checked -> {
            analysis.set(checked.analysis());
            operation.marks().set(checked.marks());
        });
    }

    private String findTitle() {
        String given = saved.get().name();
        if (!given.isEmpty()) {
            return given;
        }
        return analysis.get()
                .operationAt(0)
                .map(OperationDefinition::name)
                .map(Name::value)
                .orElse(Messages.text("tab.untitled"));
    }

    private record Checked(Analysis analysis, List<Mark> marks) {
        static Checked of(Analysis analysis) {
            List<Mark> marks = new ArrayList<>();
            for (Diagnostic found : analysis.diagnostics()) {
                Location place = found.locations().isEmpty()
                        ? new Location(analysis.parsed().source(), 0, 0)
                        : found.locations().get(0);
                marks.add(Mark.at(firstLine(place), found.severity(), found.message()));
            }
            return new Checked(analysis, List.copyOf(marks));
        }

        /** A problem with a field or a fragment would otherwise underline all that it selects. */
        private static Location firstLine(Location place) {
            int lineBreak = place.text().indexOf('\n');
            return lineBreak > 0 ? new Location(place.source(), place.start(), place.start() + lineBreak) : place;
        }
    }
}
