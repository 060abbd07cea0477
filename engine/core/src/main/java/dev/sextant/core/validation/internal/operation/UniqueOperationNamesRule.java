package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Name;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.List;
import java.util.Objects;

/** No two operations have one name. */
final class UniqueOperationNamesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        List<Name> names = index.operations.stream()
                .map(operation -> operation.node().name())
                .filter(Objects::nonNull)
                .toList();
        Duplicates.reportEach(
                names,
                name -> name,
                findings,
                name -> "There is more than one operation called \"" + name + "\". Rename one.");
    }
}
