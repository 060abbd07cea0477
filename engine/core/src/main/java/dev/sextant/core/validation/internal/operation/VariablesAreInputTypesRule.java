package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.schema.Type;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** A variable's type is a scalar, an enum or an input object type. */
final class VariablesAreInputTypesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.Operation operation : index.operations) {
            for (VariableDefinition variable : operation.node().variables()) {
                Type type = index.schema().type(variable.type());
                if (type != null && !type.isInput()) {
                    findings.error(
                            "Variable \"$" + variable.variable().name() + "\" cannot have the output type \"" + type
                                    + "\". Use a scalar, an enum or an input type.",
                            variable.type());
                }
            }
        }
    }
}
