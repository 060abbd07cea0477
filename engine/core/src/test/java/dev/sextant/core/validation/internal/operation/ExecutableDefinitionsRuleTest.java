package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class ExecutableDefinitionsRuleTest extends OperationRuleTest {
    @Test
    void operationsAndFragmentsAreExecutable() {
        accepts("{ ...F } fragment F on Query { echo }");
    }

    @Test
    void typeSystemDefinitionsAreNot() {
        reports(
                "{ echo } ‸extend type Pond { a: Int }",
                "This definition belongs in a schema. Only operations and fragments can be executed.");
    }
}
