package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class LoneAnonymousOperationRuleTest extends OperationRuleTest {
    @Test
    void aLoneOperationNeedsNoName() {
        accepts("{ echo }");
    }

    @Test
    void oneAmongOthersDoes() {
        reports("query A { echo } ‸{ echo }", "This operation needs a name, because the document has others.");
    }
}
