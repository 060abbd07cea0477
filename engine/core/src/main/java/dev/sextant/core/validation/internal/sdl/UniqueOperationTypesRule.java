package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.EnumMap;
import java.util.Map;

/** Each kind of operation is given one root type. */
final class UniqueOperationTypesRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        Map<OperationKind, RootOperation> named = new EnumMap<>(OperationKind.class);
        for (RootOperation root : SdlIndex.gather(index.schema().definitions(), SchemaDefinition::roots)) {
            RootOperation first = named.putIfAbsent(root.kind(), root);
            if (first != null) {
                findings.error(
                        "The " + root.kind().keyword() + " type is named more than once. The first counts.",
                        first,
                        root);
            }
        }
    }
}
