package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.List;

/** No type is defined twice. */
final class UniqueTypeNamesRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        List<TypeDefinition> definitions = index.document().definitions(TypeDefinition.class).stream()
                .filter(type -> !type.extension())
                .toList();
        Duplicates.reportEach(
                definitions,
                TypeDefinition::name,
                findings,
                name -> "Type \"" + name + "\" is defined more than once. Write \"extend\" to add to it.");
    }
}
