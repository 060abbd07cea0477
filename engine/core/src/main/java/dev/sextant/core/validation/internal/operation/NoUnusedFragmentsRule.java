package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.HashSet;
import java.util.Set;

/** Every fragment is reached from an operation. */
final class NoUnusedFragmentsRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        if (index.library || index.document().origin().isDamaged()) {
            return;
        }
        Set<String> used = new HashSet<>();
        for (OperationIndex.Operation operation : index.operations) {
            operation
                    .bodies()
                    .forEach(body -> body.spreads.forEach(
                            spread -> used.add(spread.name().value())));
        }
        for (FragmentDefinition fragment : index.document().fragments()) {
            if (!used.contains(fragment.name().value())) {
                findings.error("Fragment \"" + fragment.name() + "\" is never used. Spread it or remove it.", fragment);
            }
        }
    }
}
