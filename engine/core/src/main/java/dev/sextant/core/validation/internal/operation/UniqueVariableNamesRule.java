package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** An operation defines no variable twice. */
final class UniqueVariableNamesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.Operation operation : index.operations) {
            Duplicates.reportAll(
                    operation.node().variables(),
                    variable -> variable.variable().name(),
                    findings,
                    name -> "Variable \"$" + name + "\" is defined more than once.");
        }
    }
}
