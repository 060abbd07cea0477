package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class NoDeprecatedRuleTest extends OperationRuleTest {
    @Test
    void eachKindOfUseIsAWarningWithTheReason() {
        warns(
                "{ keeper(id: 1, ‸badge: 2) { animals(diet: ‸BREAD, filter: {‸legs: 4}) { ... on Owl { ‸hoots } } } }",
                "Argument \"Query.keeper(badge:)\" is deprecated. No longer supported",
                "Enum value \"Diet.BREAD\" is deprecated. No longer supported",
                "Input field \"Filter.legs\" is deprecated. All have some.",
                "Field \"Owl.hoots\" is deprecated. Owls lose count.");
    }
}
