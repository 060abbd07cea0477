package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class ProvidedRequiredArgumentsOnDirectivesRuleTest extends SchemaRuleTest {
    @Test
    void aDefaultMakesAnArgumentOptional() {
        accepts("enum A { B @deprecated }");
    }

    @Test
    void aMissingOneIsNamed() {
        reports("scalar A ‸@specifiedBy", "Directive \"@specifiedBy\" needs the argument \"url\" of type \"String!\".");
    }
}
