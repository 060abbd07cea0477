package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class KnownOperationTypesRuleTest extends OperationRuleTest {
    @Test
    void aKindWithARootTypeIsKnown() {
        accepts("mutation { drain { depth } }");
    }

    @Test
    void aKindWithoutOneIsNot() {
        use("type Query { a: Int }");
        reports("‸mutation Go { a }", "The schema has no mutation type, so it cannot run mutation \"Go\".");
    }
}
