package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class UniqueOperationNamesRuleTest extends OperationRuleTest {
    @Test
    void aFragmentMayShareAnOperationsName() {
        accepts("query A { ...A } fragment A on Query { echo }");
    }

    @Test
    void operationsOfDifferentKindsMayNot() {
        reports(
                "query ‸A { echo } mutation ‸A { __typename }",
                "There is more than one operation called \"A\". Rename one.");
    }
}
