package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** No argument is given twice. */
public final class UniqueArgumentNamesRule implements Rule<DocumentIndex> {
    @Override
    public void check(DocumentIndex index, Findings findings) {
        for (DocumentIndex.Call call : index.calls()) {
            Duplicates.reportAll(
                    call.arguments(),
                    Argument::name,
                    findings,
                    name -> "Argument \"" + name + "\" is given more than once.");
        }
    }
}
