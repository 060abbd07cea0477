package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Node;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fields with one response name can be merged into one value: section 5.3.2 of the specification.
 *
 * <p>Comparing all pairs of such fields, as the specification describes it, is quadratic. So {@link MergeCheck} first
 * compares whole groups, which is all that a valid document needs. Only if it finds a conflict does {@link ConflictSearch}
 * go through the pairs, within a budget, to name each.
 */
final class OverlappingFieldsCanBeMergedRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        MergeCheck groups = new MergeCheck(index);
        Conflict witness = groups.findConflict();
        if (witness == null && groups.isComplete()) {
            return;
        }
        ConflictSearch pairs = new ConflictSearch(index);
        boolean any = false;
        for (Scope scope : index.scopes) {
            for (Conflict conflict : pairs.within(scope)) {
                report(conflict, scope, findings);
                any = true;
            }
        }
        if (any || pairs.isComplete()) {
            return;
        }
        if (witness != null) {
            report(witness, index.scopes.get(0), findings);
        } else {
            findings.error(
                    "The fields of this document overlap in more ways than can be checked, which is a limit. Select fewer fields more than once.",
                    index.scopes.get(0).node);
        }
    }

    private static void report(Conflict conflict, Scope scope, Findings findings) {
        List<Node> places = new ArrayList<>(conflict.left());
        places.addAll(conflict.right());
        // Two shared fragments may each be sound, and conflict only where they meet.
        if (places.stream().noneMatch(place -> sourceOf(place).equals(sourceOf(scope.node)))) {
            places.add(0, scope.node);
        }
        findings.error(
                "The two fields called \"" + conflict.responseName() + "\" cannot be merged: " + conflict.reason()
                        + ". Give one an alias.",
                places);
    }

    private static Optional<Source> sourceOf(Node node) {
        return Optional.ofNullable(node.origin().location()).map(Location::source);
    }
}
