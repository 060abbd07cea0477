package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class UniqueFieldDefinitionNamesRuleTest extends SchemaRuleTest {
    @Test
    void outputAndInputFieldsAreUniqueAcrossExtensions() {
        reports(
                "type A { ‸b: ID ‸b: ID } input C { ‸b: ID } extend input C { ‸b: ID }",
                "Field \"A.b\" is defined more than once. The first counts.",
                "Field \"C.b\" is defined more than once. The first counts.");
    }
}
