package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class InputFieldsRuleTest extends SchemaRuleTest {
    @Test
    void anInputTypeHasFields() {
        reports("‸input A", "Input type \"A\" needs at least one field.");
    }

    @Test
    void fieldsHaveInputTypes() {
        reports(
                "input A { b: ‸C } type C { d: ID }",
                "\"A.b\" cannot have the output type \"C\". Use a scalar, an enum or an input type.");
    }
}
