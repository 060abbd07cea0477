package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.function.Function;

/** A type and its extensions define no field twice. */
final class UniqueFieldDefinitionNamesRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        index.types.forEach((type, parts) -> {
            Function<Name, String> message =
                    name -> "Field \"" + type + "." + name + "\" is defined more than once. The first counts.";
            Duplicates.reportEach(
                    SdlIndex.gather(parts, TypeDefinition::fields), FieldDefinition::name, findings, message);
            Duplicates.reportEach(
                    SdlIndex.gather(parts, TypeDefinition::inputFields), InputValueDefinition::name, findings, message);
        });
    }
}
