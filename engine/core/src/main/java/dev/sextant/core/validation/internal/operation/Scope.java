package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.validation.internal.Duplicates;
import java.util.ArrayList;
import java.util.List;

/** The selection set of a field or definition, with its inline fragments flattened into it. Compared by identity. */
final class Scope {
    final int id;
    final SelectionSet node;
    final List<FieldUse> fields = new ArrayList<>();
    final List<FragmentSpread> spreads = new ArrayList<>(0);

    Scope(int id, SelectionSet node) {
        this.id = id;
        this.node = node;
    }

    /** Whether it spreads no fragment, and no two of its fields have one response name. */
    boolean hasNothingToMerge() {
        return spreads.isEmpty()
                && Duplicates.groups(
                                fields, field -> field.node.alias() == null ? field.node.name() : field.node.alias())
                        .isEmpty();
    }
}
