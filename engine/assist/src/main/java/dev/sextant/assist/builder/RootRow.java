package dev.sextant.assist.builder;

import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.SelectionSet;
import org.jspecify.annotations.Nullable;

/** A definition at the top of the tree. It is there or not according to what is ticked under it. */
abstract class RootRow extends SelectionHolder {
    RootRow(BuilderContext context, String step) {
        super(context, null, step);
    }

    /** Null for a kind of operation that the text does not have yet. */
    abstract @Nullable ExecutableDefinition definition();

    @Override
    final @Nullable SelectionSet selectionSet() {
        ExecutableDefinition definition = definition();
        return definition == null ? null : definition.selectionSet();
    }

    @Override
    final @Nullable Node node() {
        return definition();
    }

    /** The place of the definition among all those of the text, or the place after them. */
    final int index() {
        ExecutableDefinition own = definition();
        return (int) context.parsed().document().definitions().stream()
                .takeWhile(each -> own == null || each.start() < own.start())
                .count();
    }

    @Override
    final TextEdit tick() {
        throw new IllegalStateException("A root has no tick.");
    }

    @Override
    final TextEdit untick() {
        return tick();
    }
}
