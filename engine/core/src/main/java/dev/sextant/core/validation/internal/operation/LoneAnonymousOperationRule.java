package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** An operation without a name is the only one in its document. */
final class LoneAnonymousOperationRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        // After a syntax error, a stray selection set may be all that is left of something else.
        if (index.operations.size() < 2 || index.document().origin().isDamaged()) {
            return;
        }
        for (OperationIndex.Operation operation : index.operations) {
            if (operation.node().name() == null) {
                findings.error("This operation needs a name, because the document has others.", operation.node());
            }
        }
    }
}
