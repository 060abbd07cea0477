package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class OneOfInputObjectFieldRuleTest extends SchemaRuleTest {
    @Test
    void fieldsAreNullableAndHaveNoDefaults() {
        reports(
                "input A @oneOf { b: ‸ID! ‸c: ID = 1 d: ID }",
                "Field \"A.b\" must be nullable, as its type is \"@oneOf\".",
                "Field \"A.c\" cannot have a default, as its type is \"@oneOf\".");
    }
}
