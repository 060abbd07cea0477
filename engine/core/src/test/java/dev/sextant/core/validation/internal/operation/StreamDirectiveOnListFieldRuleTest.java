package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class StreamDirectiveOnListFieldRuleTest extends OperationRuleTest {
    @Test
    void aNonNullListIsAList() {
        accepts("{ animals @stream { id } }");
    }

    @Test
    void aScalarIsNot() {
        reports("{ echo ‸@stream }", "Field \"Query.echo\" is not a list, so it cannot be streamed.");
    }
}
