package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class TypeImplementsAncestorsRuleTest extends SchemaRuleTest {
    @Test
    void ancestorsAreListed() {
        reports(
                "interface A { a: ID } interface B implements ‸A { a: ID } type C implements ‸B { a: ID }",
                "Type \"C\" must also implement \"A\", because \"B\" does.");
    }

    @Test
    void interfacesFormNoCircle() {
        reports(
                "interface A implements ‸B { a: ID } interface B implements ‸A { a: ID }",
                "Interfaces \"A\" and \"B\" cannot implement each other.",
                "Interfaces \"B\" and \"A\" cannot implement each other.");
    }
}
