package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.EnumValueDefinition;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** An enum and its extensions define no value twice. */
final class UniqueEnumValueNamesRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        index.types.forEach((type, parts) -> Duplicates.reportEach(
                SdlIndex.gather(parts, TypeDefinition::enumValues),
                EnumValueDefinition::name,
                findings,
                name -> "Enum value \"" + type + "." + name + "\" is defined more than once. The first counts."));
    }
}
