package dev.sextant.core.traversal.internal;

import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Visits selections in order, going into each named fragment once. A chain of fragments can be thousands long, so it does not recurse. */
public final class SelectionWalk {
    private final Function<String, @Nullable FragmentDefinition> fragments;
    private final Set<String> entered = new HashSet<>();
    private final Deque<Frame> open = new ArrayDeque<>();

    private record Frame(Iterator<Selection> rest, @Nullable Selection owner) {}

    /** A walk that finds fragments by the given function. */
    public SelectionWalk(Function<String, @Nullable FragmentDefinition> fragments) {
        this.fragments = fragments;
    }

    /** Offers each selection to the visitor, and goes into those for which it answers true. */
    public void visit(SelectionSet start, Predicate<Selection> visitor) {
        open.push(new Frame(start.selections().iterator(), null));
        while (!open.isEmpty()) {
            if (!open.element().rest().hasNext()) {
                open.pop();
                continue;
            }
            Selection selection = open.element().rest().next();
            SelectionSet inner = visitor.test(selection) ? inside(selection) : null;
            if (inner != null) {
                open.push(new Frame(inner.selections().iterator(), selection));
            }
        }
    }

    /** Whether the walk has been in a fragment. */
    public boolean hasEntered(FragmentSpread spread) {
        return entered.contains(spread.name().value());
    }

    /** The spreads that lead to the selection being visited, the nearest first. */
    public List<Selection> spreadsAbove() {
        return open.stream()
                .map(Frame::owner)
                .filter(FragmentSpread.class::isInstance)
                .toList();
    }

    /** Whether a selection is a field, or a fragment that applies to an object type. */
    public boolean applies(Selection selection, Schema schema, ObjectType type) {
        TypeRef.Named condition = selection instanceof InlineFragment inline ? inline.typeCondition() : null;
        if (selection instanceof FragmentSpread spread) {
            FragmentDefinition fragment = fragments.apply(spread.name().value());
            condition = fragment == null ? null : fragment.typeCondition();
        }
        return condition == null || (schema.type(condition) instanceof CompositeType wider && wider.includes(type));
    }

    private @Nullable SelectionSet inside(Selection selection) {
        if (selection instanceof FragmentSpread spread) {
            FragmentDefinition fragment = entered.add(spread.name().value())
                    ? fragments.apply(spread.name().value())
                    : null;
            return fragment == null ? null : fragment.selectionSet();
        }
        return selection instanceof Field field ? field.selectionSet() : ((InlineFragment) selection).selectionSet();
    }
}
