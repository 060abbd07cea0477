package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.NamedType;
import org.jspecify.annotations.Nullable;

/** An inline fragment: one that is written, or one for a possible type of an interface or a union. */
final class InlineFragmentRow extends SelectionRow {
    private final String condition;
    private final @Nullable InlineFragment node;

    InlineFragmentRow(SelectionHolder scope, String step, String condition, @Nullable InlineFragment node) {
        super(scope, step);
        this.condition = condition;
        this.node = node;
    }

    /** The name after {@code on}; empty if there is none. */
    static String condition(InlineFragment fragment) {
        TypeRef.Named condition = fragment.typeCondition();
        return condition == null ? "" : condition.name().value();
    }

    static String head(String condition) {
        return condition.isEmpty() ? "..." : "... on " + condition;
    }

    @Override
    Row row() {
        String prefix = condition.isEmpty() ? "..." : "... on";
        return rowOf(Row.Kind.INLINE_FRAGMENT, prefix, condition, type() != null, aboutType(), null);
    }

    @Override
    @Nullable
    InlineFragment node() {
        return node;
    }

    @Override
    TextEdit tick() {
        return open(Snippet.of(TYPENAME));
    }

    @Override
    @Nullable
    NamedType type() {
        return condition.isEmpty() ? scope.type() : context.schema().type(condition);
    }

    @Override
    @Nullable
    SelectionSet selectionSet() {
        return node == null ? null : node.selectionSet();
    }

    @Override
    TextEdit open(Snippet first) {
        return scope.add(new Snippet(head(condition), first));
    }

    @Override
    TextEdit close(Selection last) {
        return requireNonNull(node).directives().isEmpty() || !usesFiller() ? untick() : fill(last);
    }
}
