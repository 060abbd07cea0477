package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** An extension extends a type that is defined, and is of the same kind. */
final class PossibleTypeExtensionsRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        index.types.forEach((name, parts) -> {
            TypeDefinition base =
                    parts.stream().filter(part -> !part.extension()).findFirst().orElse(null);
            for (TypeDefinition part : parts) {
                if (base == null) {
                    findings.unknown(
                            "Type \"" + name + "\" is extended but never defined.",
                            name,
                            index.typeNames(),
                            part.name());
                } else if (part.extension() && part.kind() != base.kind()) {
                    findings.error(
                            "Type \"" + name + "\" takes \"extend "
                                    + base.kind().keyword() + "\", not \"extend "
                                    + part.kind().keyword() + "\".",
                            base,
                            part);
                }
            }
        });
    }
}
