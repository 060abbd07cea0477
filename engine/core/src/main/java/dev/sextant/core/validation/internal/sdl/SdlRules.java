package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.Rule;
import dev.sextant.core.validation.internal.shared.KnownDirectivesRule;
import dev.sextant.core.validation.internal.shared.KnownTypeNamesRule;
import dev.sextant.core.validation.internal.shared.UniqueArgumentNamesRule;
import dev.sextant.core.validation.internal.shared.UniqueDirectivesPerLocationRule;
import dev.sextant.core.validation.internal.shared.UniqueInputFieldNamesRule;
import java.util.List;

/** The rules for type system definitions. */
public final class SdlRules {
    /** All of them. */
    public static final List<Rule<? super SdlIndex>> ALL = List.of(
            new LoneSchemaDefinitionRule(),
            new UniqueOperationTypesRule(),
            new UniqueTypeNamesRule(),
            new UniqueEnumValueNamesRule(),
            new UniqueFieldDefinitionNamesRule(),
            new UniqueArgumentDefinitionNamesRule(),
            new UniqueDirectiveNamesRule(),
            new KnownTypeNamesRule(),
            new KnownDirectivesRule(),
            new UniqueDirectivesPerLocationRule(),
            new PossibleTypeExtensionsRule(),
            new KnownArgumentNamesOnDirectivesRule(),
            new UniqueArgumentNamesRule(),
            new UniqueInputFieldNamesRule(),
            new ProvidedRequiredArgumentsOnDirectivesRule());

    private SdlRules() {}
}
