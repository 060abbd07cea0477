package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** No two fragments have one name. */
final class UniqueFragmentNamesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        Duplicates.reportEach(
                index.document().fragments(),
                FragmentDefinition::name,
                findings,
                name -> "There is more than one fragment called \"" + name + "\". Rename one.");
    }
}
