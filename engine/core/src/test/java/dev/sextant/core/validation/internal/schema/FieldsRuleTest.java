package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class FieldsRuleTest extends SchemaRuleTest {
    @Test
    void aTypeHasFields() {
        reports("‸interface A", "Type \"A\" needs at least one field.");
    }

    @Test
    void fieldsHaveOutputTypes() {
        reports("type A { b: ‸[C] } input C { d: ID }", "Field \"A.b\" cannot have the input type \"[C]\".");
    }

    @Test
    void onlyOptionalArgumentsAreDeprecated() {
        accepts("type A { b(c: ID! = 1 @deprecated): ID }");
        reports(
                "type A { b(c: ‸ID! ‸@deprecated): ID }",
                "\"A.b(c:)\" is required, so it cannot be deprecated. Make it nullable, or give it a default.");
    }
}
