package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Node;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row with what lies behind it: an element of the schema, and the node that the text has for it, if any. */
abstract class RowSource {
    final BuilderContext context;
    final RowPath path;
    private final @Nullable RowSource above;

    RowSource(BuilderContext context, @Nullable RowSource above, String step) {
        this.context = context;
        this.above = above;
        this.path = above == null ? RowPath.of(step) : above.path.then(step);
    }

    abstract Row row();

    abstract List<RowSource> children();

    /** What the text has for this row; null if it is not ticked. */
    abstract @Nullable Node node();

    boolean isTicked() {
        return node() != null;
    }

    /** Only called if it is not ticked. */
    abstract TextEdit tick();

    /** Only called if it is ticked. */
    abstract TextEdit untick();

    /** What can be done here now. */
    abstract Set<Action> actions();

    /** Only called with one of its {@link #actions} that needs no more than the text. */
    abstract TextEdit perform(Action action);

    /** The row that shows the outcome of an action. */
    RowPath outcome(Action action) {
        return path;
    }

    final Row rowOf(
            Row.Kind kind,
            String prefix,
            String name,
            boolean expandable,
            Row.About about,
            @Nullable ValueEditor value) {
        return new Row(path, kind, prefix, name, isTicked(), expandable, about, value, actions());
    }

    /** Only for a row that is no root. */
    final RowSource above() {
        return requireNonNull(above);
    }

    String step() {
        return path.steps().get(path.depth());
    }

    RootRow root() {
        return above == null ? (RootRow) this : above.root();
    }

    /** Whether this row lies in the definition of a named fragment. */
    boolean isWithin(String fragment) {
        return above != null && above.isWithin(fragment);
    }

    /** Whether an edit here may be one of a named fragment, which other operations may use as well. */
    final boolean isInFragment() {
        return this instanceof SpreadRow || this instanceof FragmentRow || (above != null && above.isInFragment());
    }
}
