package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class UniqueVariableNamesRuleTest extends OperationRuleTest {
    @Test
    void operationsHaveTheirOwnVariables() {
        accepts("query A($a: ID) { echo } query B($a: ID) { echo }");
    }

    @Test
    void repeatsAreReportedTogether() {
        reports("query ($‸a: ID, $‸a: Int, $‸a: ID) { echo }", "Variable \"$a\" is defined more than once.");
    }
}
