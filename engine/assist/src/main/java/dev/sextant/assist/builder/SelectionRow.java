package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.SchemaDirective;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field or a fragment among the selections of a selection set. Any of them can have {@code @include} and {@code @skip}. */
abstract class SelectionRow extends SelectionHolder {
    private static final Map<Action, String> CONDITIONS = Map.of(Action.INCLUDE, "include", Action.SKIP, "skip");

    final SelectionHolder scope;

    SelectionRow(SelectionHolder scope, String step) {
        super(scope.context, scope, step);
        this.scope = scope;
    }

    @Override
    abstract @Nullable Selection node();

    @Override
    final TextEdit untick() {
        return scope.remove(requireNonNull(node()));
    }

    @Override
    List<RowSource> children() {
        List<RowSource> children = conditions();
        children.addAll(super.children());
        return children;
    }

    @Override
    Set<Action> actions() {
        Set<Action> actions = super.actions();
        if (isTicked() && !scope.takesOneField()) {
            actions.addAll(CONDITIONS.keySet());
        }
        return actions;
    }

    @Override
    TextEdit perform(Action action) {
        String name = CONDITIONS.get(action);
        if (name == null) {
            return super.perform(action);
        }
        Selection selection = requireNonNull(node());
        Directive written = selection.directive(name);
        if (written != null) {
            return remove(written);
        }
        SelectionSet set = selection instanceof FragmentSpread ? null : selectionSet();
        String condition = "@" + name + "(if: " + (action == Action.INCLUDE) + ")";
        return context.splices()
                .insertBefore(selection.start(), set == null ? selection.end() : set.start(), condition);
    }

    @Override
    RowPath outcome(Action action) {
        String name = CONDITIONS.get(action);
        return name != null && requireNonNull(node()).directive(name) == null ? path.then("@" + name) : path;
    }

    final TextEdit remove(Directive directive) {
        return context.splices().removeBlock(requireNonNull(node()).start(), directive.start(), directive.end());
    }

    final List<RowSource> conditions() {
        List<RowSource> conditions = new ArrayList<>();
        Selection selection = node();
        for (String name : List.of("include", "skip")) {
            Directive written = selection == null ? null : selection.directive(name);
            SchemaDirective defined = context.schema().directive(name);
            InputValue condition = defined == null ? null : defined.argument("if");
            if (written != null && defined != null && condition != null) {
                conditions.add(new ConditionRow(this, defined, condition.type(), written));
            }
        }
        return conditions;
    }
}
