package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** There is at most one {@code schema} definition. */
final class LoneSchemaDefinitionRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        index.schema().definitions().stream()
                .filter(definition -> !definition.extension())
                .skip(1)
                .forEach(repeat -> findings.error(
                        "There is more than one schema definition. Write \"extend schema\" to add to the first.",
                        repeat));
    }
}
