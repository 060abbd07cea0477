package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.schema.NamedType;
import org.jspecify.annotations.Nullable;

/** The fragment definition that the caret is in. */
final class FragmentRow extends RootRow {
    private final FragmentDefinition node;

    FragmentRow(BuilderContext context, FragmentDefinition node) {
        super(context, "fragment " + node.name().value());
        this.node = node;
    }

    @Override
    Row row() {
        return rowOf(Row.Kind.ROOT, "fragment", node.name().value(), type() != null, aboutType(), null);
    }

    @Override
    ExecutableDefinition definition() {
        return node;
    }

    @Override
    @Nullable
    NamedType type() {
        return context.type(node.typeCondition());
    }

    @Override
    boolean isWithin(String fragment) {
        return fragment.equals(node.name().value());
    }

    @Override
    TextEdit open(Snippet first) {
        throw new IllegalStateException("A fragment always has a selection set.");
    }

    @Override
    TextEdit close(Selection last) {
        return fill(last);
    }
}
