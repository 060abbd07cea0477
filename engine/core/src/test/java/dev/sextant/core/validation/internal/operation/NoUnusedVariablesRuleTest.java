package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class NoUnusedVariablesRuleTest extends OperationRuleTest {
    @Test
    void usesInFragmentsAndDirectivesCount() {
        accepts("query ($a: ID, $b: Boolean!) { ...F @skip(if: $b) } fragment F on Query { echo(ids: [$a]) }");
    }

    @Test
    void anUnusedOneIsReported() {
        reports("query Q(‸$a: ID) { echo }", "Variable \"$a\" is never used in query \"Q\". Use it or remove it.");
    }
}
