package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** A document to execute holds only operations and fragments. */
final class ExecutableDefinitionsRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (Definition definition : index.document().definitions()) {
            if (!(definition instanceof ExecutableDefinition)) {
                findings.error(
                        "This definition belongs in a schema. Only operations and fragments can be executed.",
                        definition);
            }
        }
    }
}
