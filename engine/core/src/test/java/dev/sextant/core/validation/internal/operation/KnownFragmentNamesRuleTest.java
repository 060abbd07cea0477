package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class KnownFragmentNamesRuleTest extends OperationRuleTest {
    @Test
    void aFragmentMayBeDefinedAfterItsUse() {
        accepts("{ ...Later } fragment Later on Query { echo }");
    }

    @Test
    void aMisspeltOneGetsASuggestion() {
        reports(
                "{ ...‸Latr } fragment Later on Query { echo }",
                "There is no fragment \"Latr\". Did you mean \"Later\"?");
    }
}
