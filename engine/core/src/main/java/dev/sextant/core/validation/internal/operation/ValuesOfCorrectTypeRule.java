package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.LiteralCheck;
import dev.sextant.core.validation.internal.Rule;

/** Every literal can be coerced to the type that its place expects. */
final class ValuesOfCorrectTypeRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        LiteralCheck literals = new LiteralCheck(index.schema(), findings, () -> "");
        for (OperationIndex.Literal literal : index.literals) {
            literals.check(literal.value(), literal.type());
        }
    }
}
