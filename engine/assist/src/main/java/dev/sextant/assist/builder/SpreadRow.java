package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.NamedType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The spread of a named fragment. The rows under it edit the fragment's definition. */
final class SpreadRow extends SelectionRow {
    private final String name;
    private final @Nullable FragmentSpread node;
    private final @Nullable FragmentDefinition definition;

    SpreadRow(SelectionHolder scope, String step, String name, @Nullable FragmentSpread node) {
        super(scope, step);
        this.name = name;
        this.node = node;
        this.definition = context.fragment(name).orElse(null);
    }

    @Override
    Row row() {
        return rowOf(
                Row.Kind.SPREAD, "...", name, isExpandable() || !conditions().isEmpty(), aboutType(), null);
    }

    @Override
    List<RowSource> children() {
        return isExpandable() ? super.children() : conditions();
    }

    @Override
    Set<Action> actions() {
        Set<Action> actions = super.actions();
        if (!isExpandable()) {
            actions.removeAll(Set.of(Action.SELECT_SCALARS, Action.CLEAR));
        }
        return actions;
    }

    @Override
    @Nullable
    FragmentSpread node() {
        return node;
    }

    @Override
    TextEdit tick() {
        return scope.add(Snippet.of("..." + name));
    }

    @Override
    @Nullable
    NamedType type() {
        return Optional.ofNullable(definition)
                .or(() -> context.shared().find(name).map(SharedFragments.Shared::definition))
                .map(found -> context.type(found.typeCondition()))
                .orElse(null);
    }

    @Override
    @Nullable
    SelectionSet selectionSet() {
        return definition == null ? null : definition.selectionSet();
    }

    @Override
    boolean isWithin(String fragment) {
        return fragment.equals(name) || super.isWithin(fragment);
    }

    @Override
    TextEdit open(Snippet first) {
        throw new IllegalStateException("A spread without a definition has no rows under it.");
    }

    @Override
    TextEdit close(Selection last) {
        return fill(last);
    }

    private boolean isExpandable() {
        return node != null && definition != null && type() != null && !scope.isWithin(name);
    }
}
