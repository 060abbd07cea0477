package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class NoFragmentCyclesRuleTest extends OperationRuleTest {
    @Test
    void twoWaysToOneFragmentAreNoCycle() {
        accepts("fragment A on Query { ...B ...C } fragment B on Query { ...C } fragment C on Query { echo }");
    }

    @Test
    void aFragmentCannotSpreadItself() {
        reports("fragment A on Keeper { boss { ‸...A } }", "Fragment \"A\" spreads itself.");
    }

    @Test
    void aLongerCycleIsReportedOnceWithItsRoute() {
        reports(
                "fragment A on Query { ‸...B } fragment B on Query { ‸...C } fragment C on Query { ‸...A }",
                "Fragment \"A\" spreads itself through \"B\" and \"C\".");
    }
}
