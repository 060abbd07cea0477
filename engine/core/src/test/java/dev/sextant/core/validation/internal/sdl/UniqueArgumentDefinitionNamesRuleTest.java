package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class UniqueArgumentDefinitionNamesRuleTest extends SchemaRuleTest {
    @Test
    void fieldsAndDirectivesHaveUniqueArguments() {
        reports(
                "type A { b(‸c: ID, ‸c: ID): ID d(c: ID): ID } directive @e(‸c: ID, ‸c: ID) on FIELD",
                "Argument \"A.b(c:)\" is defined more than once. The first counts.",
                "Argument \"@e(c:)\" is defined more than once. The first counts.");
    }
}
