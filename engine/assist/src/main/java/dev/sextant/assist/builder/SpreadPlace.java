package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.NamedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spread of a named fragment. The rows under it edit the fragment's definition. */
final class SpreadPlace extends Scope {
    private final Scope scope;
    private final String name;
    private final @Nullable FragmentSpread node;
    private final @Nullable FragmentDefinition definition;

    SpreadPlace(Scope scope, String step, String name, @Nullable FragmentSpread node) {
        super(scope.page, scope, step);
        this.scope = scope;
        this.name = name;
        this.node = node;
        this.definition = page.fragment(name).orElse(null);
    }

    @Override
    Row row() {
        return new Row(path, Row.Kind.SPREAD, "...", name, isTicked(), isExpandable(), aboutType(), null);
    }

    @Override
    List<Place> children() {
        return isExpandable() ? super.children() : List.of();
    }

    @Override
    boolean isTicked() {
        return node != null;
    }

    @Override
    TextEdit tick() {
        return scope.add(Snippet.of("..." + name));
    }

    @Override
    TextEdit untick() {
        return scope.remove(requireNonNull(node));
    }

    @Override
    @Nullable
    NamedType type() {
        return definition == null ? null : page.type(definition.typeCondition());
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
        return node != null && type() != null && !scope.isWithin(name);
    }
}
