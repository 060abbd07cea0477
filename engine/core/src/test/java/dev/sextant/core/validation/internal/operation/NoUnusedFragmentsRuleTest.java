package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class NoUnusedFragmentsRuleTest extends OperationRuleTest {
    @Test
    void aFragmentMayBeUsedThroughAnother() {
        accepts("{ ...A } fragment A on Query { ...B } fragment B on Query { echo }");
    }

    @Test
    void useByAnUnusedFragmentDoesNotCount() {
        reports(
                "{ echo } ‸fragment A on Query { ...B } ‸fragment B on Query { echo }",
                "Fragment \"A\" is never used. Spread it or remove it.",
                "Fragment \"B\" is never used. Spread it or remove it.");
    }
}
