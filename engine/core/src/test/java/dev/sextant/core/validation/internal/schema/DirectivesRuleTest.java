package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class DirectivesRuleTest extends SchemaRuleTest {
    @Test
    void argumentsHaveInputTypes() {
        reports(
                "type A { a: ID } directive @b(‸c: A) on FIELD",
                "\"@b(c:)\" cannot have the output type \"A\". Use a scalar, an enum or an input type.");
    }
}
