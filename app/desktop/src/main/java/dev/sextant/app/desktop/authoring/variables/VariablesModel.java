package dev.sextant.app.desktop.authoring.variables;

import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.placeholders.PlaceholderAssist;
import dev.sextant.app.desktop.state.placeholders.PlaceholderValues;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.ProjectCheck;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.completion.Completion;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.fix.Fix;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.assist.variables.Flaw;
import dev.sextant.assist.variables.Skeleton;
import dev.sextant.client.json.JsonException;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** One tab's variables, as the operation at the caret needs them. */
public final class VariablesModel {
    private final OperationTab tab;
    private final TextBuffer variables;
    private final PlaceholderAssist placeholders;
    private final Subscription meanings;
    private final LatestTask checking;
    private final BooleanProperty incomplete = new SimpleBooleanProperty();

    /** What the variables are judged by. It is read on the UI thread, and may then be used on any. */
    private record Context(Analysis analysis, int caret) {
        <T> Optional<T> with(BiFunction<Schema, OperationDefinition, T> work) {
            return analysis.schema()
                    .flatMap(schema -> analysis.operationAt(caret).map(operation -> work.apply(schema, operation)));
        }

        List<Flaw> variableProblems(String json) {
            return with((schema, operation) -> ProjectCheck.checkVariables(
                            schema, analysis.parsed().document(), operation, json))
                    .orElse(List.of());
        }

        Optional<CaretEdit> skeleton(String json) {
            return with((schema, operation) -> Skeleton.fill(schema, operation, json))
                    .filter(edit -> !edit.isEmpty())
                    .map(edit -> new CaretEdit(
                            edit, edit.start() + edit.replacement().indexOf("\"\"") + 1));
        }
    }

    private record CheckedVariables(List<ProblemMarker> marks, boolean incomplete) {}

    public VariablesModel(OperationTab tab, PlaceholderAssist placeholders, Threads threads) {
        this.placeholders = placeholders;
        this.tab = tab;
        variables = tab.variables();
        checking = new LatestTask(threads.compute(), threads.ui());
        variables.textProperty().subscribe(text -> check());
        meanings = placeholders.onChange(this::check);
        tab.analysis().subscribe((old, analysis) -> check());
        tab.operation().caretProperty().subscribe((old, caret) -> {
            if (tab.analysis().getValue().parsed().document().definitions().size() > 1) {
                check();
            }
        });
    }

    /** Whether there is something for {@link #fill} to add. */
    ObservableValue<Boolean> incomplete() {
        return incomplete;
    }

    /** Adds what the operation lacks, as one undo step. */
    void fill() {
        Context context = context();
        variables.compute((json, caret) -> context.skeleton(json), edit -> edit.ifPresent(variables::apply));
    }

    Supplier<List<Proposal>> proposals(String json, int caret) {
        Context context = context();
        PlaceholderValues known = placeholders.in(json);
        return () -> known.proposals(json, caret)
                .or(() -> context.with((schema, operation) -> Completion.inVariables(schema, operation, json, caret)))
                .orElse(List.of());
    }

    /** The work that finds the fixes at the caret. Here the document of a fix is the JSON. */
    Supplier<List<Fix>> fixes() {
        Context context = context();
        String json = variables.text();
        int caret = variables.caret();
        return () -> Stream.concat(
                        context.variableProblems(json).stream()
                                .filter(problem -> problem.span().touches(caret))
                                .flatMap(problem -> problem.replacements().stream()
                                        .map(meant -> fix(
                                                Messages.text("variables.change", meant),
                                                CaretEdit.after(new TextEdit(
                                                        problem.span().start(),
                                                        problem.span().end(),
                                                        meant))))),
                        context.skeleton(json).stream().map(edit -> fix(Messages.text("variables.fill"), edit)))
                .toList();
    }

    void dispose() {
        meanings.unsubscribe();
        checking.cancel();
    }

    private Context context() {
        return new Context(tab.analysis().getValue(), tab.operation().caret());
    }

    private void check() {
        Context context = context();
        String json = variables.text();
        PlaceholderValues known = placeholders.in(json);
        checking.submit(() -> check(context, known, json), checked -> {
            if (!checked.marks().equals(variables.marks().get())) {
                variables.marks().set(checked.marks());
            }
            incomplete.set(checked.incomplete());
        });
    }

    private static CheckedVariables check(Context context, PlaceholderValues known, String json) {
        List<ProblemMarker> marks = new ArrayList<>();
        try {
            VariablesParser.parse(json);
        } catch (JsonException error) {
            marks.add(ProblemMarker.in(json, error));
        }
        boolean wellFormed = marks.isEmpty();
        marks.addAll(known.marks(json));
        Source source = new Source("variables", json);
        for (Flaw problem : context.variableProblems(json)) {
            marks.add(ProblemMarker.at(
                    new Location(source, problem.span().start(), problem.span().end()),
                    problem.severity(),
                    problem.message()));
        }
        return new CheckedVariables(marks, wellFormed && context.skeleton(json).isPresent());
    }

    private static Fix fix(String title, CaretEdit edit) {
        return new Fix(title, Fix.Kind.QUICK_FIX, Rewrite.of(edit));
    }
}
