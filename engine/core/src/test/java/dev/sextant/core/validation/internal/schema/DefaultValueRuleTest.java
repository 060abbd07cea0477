package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class DefaultValueRuleTest extends SchemaRuleTest {
    @Test
    void aDefaultFitsItsType() {
        accepts("input A { b: [Float!] = 1 }");
        reports(
                "input A { b: [Boolean] = [‸1] }",
                "The default of \"A.b\" is wrong. Expected a value of type \"Boolean\", found 1. It must be true or false.");
    }
}
