package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** No field of an input object is given twice. */
public final class UniqueInputFieldNamesRule implements Rule<DocumentIndex> {
    @Override
    public void check(DocumentIndex index, Findings findings) {
        for (ObjectValue object : index.objectValues()) {
            Duplicates.reportEach(
                    object.fields(),
                    ObjectField::name,
                    findings,
                    name -> "Input field \"" + name + "\" is given more than once.");
        }
    }
}
