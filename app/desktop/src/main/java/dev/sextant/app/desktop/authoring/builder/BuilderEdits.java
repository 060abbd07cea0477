package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.builder.Action;
import dev.sextant.assist.builder.Builder;
import dev.sextant.assist.builder.OperationEdits;
import dev.sextant.assist.builder.RowEdit;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.builder.Trail;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.assist.ways.Way;
import dev.sextant.assist.ways.Ways;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Turns what the user does in one tab's builder into edits of its texts. */
final class BuilderEdits {
    private final OperationTab tab;
    private final BuilderModel model;
    private final StringProperty refusal = new SimpleStringProperty("");

    /** Read where the edit is worked out, since a click may be made before the one before it has been. */
    private volatile Trail trail = Trail.EMPTY;

    /** What to change, the row to reveal then, and what else to do once it is changed. */
    private record ClickEffect(Rewrite rewrite, @Nullable RowPath revealed, Runnable then) {
        static ClickEffect of(Rewrite rewrite) {
            return new ClickEffect(rewrite, null, () -> {});
        }

        static ClickEffect of(RowEdit edit) {
            return new ClickEffect(Rewrite.of(edit.operation()), edit.row(), () -> {});
        }
    }

    BuilderEdits(OperationTab tab, BuilderModel model) {
        this.tab = tab;
        this.model = model;
    }

    /** Why the last click changed nothing; empty if it did. */
    StringProperty refusal() {
        return refusal;
    }

    void toggle(RowPath path) {
        toggle(path, () -> {});
    }

    /** Ticks or unticks a row, and goes on once the texts have changed. */
    void toggle(RowPath path, Runnable then) {
        model.keepInView(path);
        edit((builder, variables) -> {
            TextEdit inVariables = builder.toggleInVariables(path);
            if (!inVariables.isEmpty()) {
                return Result.success(new ClickEffect(new Rewrite(unchanged(), inVariables), null, then));
            }
            Trail.Step step = trail.toggle(builder, path);
            return Result.success(new ClickEffect(Rewrite.of(step.edit()), null, () -> {
                trail = step.trail();
                then.run();
            }));
        });
    }

    void setValue(RowPath path, String input) {
        edit((builder, variables) -> builder.setValue(path, input, variables).map(ClickEffect::of));
    }

    void setAlias(RowPath path, String alias) {
        edit((builder, variables) -> builder.setAlias(path, alias).map(ClickEffect::of));
    }

    /** Any action but giving an alias, which needs the alias. */
    void perform(Action action, RowPath path) {
        model.keepInView(path);
        edit((builder, variables) -> action == Action.VARIABLE
                ? builder.toggleVariable(path, variables).map(ClickEffect::of)
                : Result.success(ClickEffect.of(builder.perform(action, path))));
    }

    /** One of {@link OperationEdits}. */
    void change(Function<Builder, Result<RowEdit>> change) {
        edit((builder, variables) -> change.apply(builder).map(ClickEffect::of));
    }

    /** Reveals no row, since the operation's own would take the view away from where the user is. */
    void rename(RowPath path, String name) {
        edit((builder, variables) ->
                OperationEdits.rename(builder, path, name).map(edit -> ClickEffect.of(Rewrite.of(edit.operation()))));
    }

    void allToVariables(RowPath path) {
        edit((builder, variables) ->
                OperationEdits.toVariables(builder, path, variables).map(ClickEffect::of));
    }

    /** What makes the ways of the schema continue the selection around a row. Call the result off the UI thread. */
    UnaryOperator<Ways> continuing(@Nullable RowPath near) {
        Analysis analysis = tab.analysis().getValue();
        int caret = Math.min(
                tab.operation().caret(), analysis.parsed().source().text().length());
        return ways -> Builder.of(ways.schema(), analysis.parsed(), caret)
                .sharing(analysis.shared())
                .continuing(ways, near);
    }

    void add(Way way) {
        edit((builder, variables) -> Result.success(ClickEffect.of(builder.add(way))));
    }

    void add(SchemaElement element, Supplier<Ways> ways, Runnable unreachable) {
        edit((builder, variables) -> Result.success(builder.add(element, ways)
                .map(ClickEffect::of)
                .orElseGet(() -> new ClickEffect(Rewrite.of(unchanged()), null, unreachable))));
    }

    /** The text is parsed afresh, since the lines on show may be a keystroke or a click behind it. */
    private void edit(BiFunction<Builder, String, Result<ClickEffect>> click) {
        Schema schema = tab.analysis().getValue().schema().orElse(null);
        if (schema == null) {
            return;
        }
        String variables = tab.variables().text();
        SharedFragments shared = tab.analysis().getValue().shared();
        tab.operation()
                .compute(
                        (text, caret) -> click.apply(
                                Builder.of(schema, Parser.parse(text), caret)
                                        .sharing(shared)
                                        .withVariables(variables),
                                variables),
                        result -> {
                            if (!variables.equals(tab.variables().text())) {
                                edit(click);
                            } else if (result instanceof Result.Success<ClickEffect> success) {
                                apply(success.value());
                            } else {
                                refusal.set(result.errors().get(0).message());
                            }
                        });
    }

    private void apply(ClickEffect effect) {
        refusal.set("");
        Rewrite rewrite = effect.rewrite();
        if (!rewrite.document().edit().isEmpty()) {
            tab.apply(rewrite);
        } else if (!rewrite.variables().isEmpty()) {
            tab.variables().follow(rewrite.variables().applyTo(tab.variables().text()));
        }
        model.edited(effect.revealed());
        effect.then().run();
    }

    private static CaretEdit unchanged() {
        return CaretEdit.after(new TextEdit(0, 0, ""));
    }
}
