package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class ScalarLeafsRuleTest extends OperationRuleTest {
    @Test
    void aLeafTakesNoSubfields() {
        reports("{ echo ‸{ length } }", "Field \"echo\" of type \"String\" has no subfields. Remove the braces.");
    }

    @Test
    void anObjectNeedsSome() {
        reports("{ ‸pond }", "Field \"pond\" of type \"Pond!\" needs subfields. Did you mean \"pond { ... }\"?");
    }

    @Test
    void emptyBracesAreLeftToTheParser() {
        accepts("{ pond { } }");
    }
}
