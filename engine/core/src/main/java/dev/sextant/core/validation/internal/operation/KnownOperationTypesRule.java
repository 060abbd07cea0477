package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** The schema has a root type for each operation. */
final class KnownOperationTypesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.Operation operation : index.operations) {
            OperationKind kind = operation.node().kind();
            if (index.schema().rootType(kind) == null) {
                findings.error(
                        "The schema has no " + kind.keyword() + " type, so it cannot run " + operation.label() + ".",
                        operation.node());
            }
        }
    }
}
