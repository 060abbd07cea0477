package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class VariablesAreInputTypesRuleTest extends OperationRuleTest {
    @Test
    void scalarsEnumsAndInputObjectsAreInput() {
        accepts("query ($a: Date, $b: [Diet!]!, $c: Filter) { echo }");
    }

    @Test
    void objectsAreNot() {
        reports(
                "query ($a: ‸[Pond]!) { echo }",
                "Variable \"$a\" cannot have the output type \"[Pond]!\". Use a scalar, an enum or an input type.");
    }
}
