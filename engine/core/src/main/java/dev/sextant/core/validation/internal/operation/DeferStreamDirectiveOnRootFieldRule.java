package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.traversal.internal.SelectionWalk;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** The root fields of mutations and subscriptions are neither deferred nor streamed. */
final class DeferStreamDirectiveOnRootFieldRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.Operation operation : index.operations) {
            OperationKind kind = operation.node().kind();
            if (kind == OperationKind.QUERY || index.schema().rootType(kind) == null) {
                continue;
            }
            SelectionWalk walk = new SelectionWalk(index::fragment);
            walk.visit(operation.node().selectionSet(), selection -> {
                boolean idle = selection instanceof FragmentSpread spread
                        && (walk.hasEntered(spread) || index.body(spread) == null);
                Directive directive = selection.directive(selection instanceof Field ? "stream" : "defer");
                if (directive != null && !idle) {
                    findings.error(
                            "Directive \"@" + directive.name() + "\" cannot be used at the root of a " + kind.keyword()
                                    + ".",
                            directive);
                }
                return !(selection instanceof Field);
            });
        }
    }
}
