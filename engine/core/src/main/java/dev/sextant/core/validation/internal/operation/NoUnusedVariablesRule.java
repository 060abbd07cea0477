package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.HashSet;
import java.util.Set;

/** Every variable that an operation defines is used, by it or by its fragments. */
final class NoUnusedVariablesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        if (index.document().origin().isDamaged()) {
            return;
        }
        for (OperationIndex.Operation operation : index.operations) {
            Set<String> used = new HashSet<>();
            operation
                    .bodies()
                    .forEach(body -> body.variables.forEach(
                            use -> used.add(use.node().name().value())));
            for (VariableDefinition variable : operation.node().variables()) {
                Name name = variable.variable().name();
                if (!used.contains(name.value())) {
                    findings.error(
                            "Variable \"$" + name + "\" is never used in " + operation.label()
                                    + ". Use it or remove it.",
                            variable);
                }
            }
        }
    }
}
