package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** No directive is defined twice. */
final class UniqueDirectiveNamesRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        Duplicates.reportEach(
                index.document().definitions(DirectiveDefinition.class),
                DirectiveDefinition::name,
                findings,
                name -> "Directive \"@" + name + "\" is defined more than once. The first counts.");
    }
}
