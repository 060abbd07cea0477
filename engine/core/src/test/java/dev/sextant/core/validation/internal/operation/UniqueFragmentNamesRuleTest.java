package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class UniqueFragmentNamesRuleTest extends OperationRuleTest {
    @Test
    void eachRepeatIsReportedWithTheFirst() {
        reports(
                "fragment ‸F on Pond { depth } fragment G on Pond { depth } fragment ‸F on Owl { id }",
                "There is more than one fragment called \"F\". Rename one.");
    }
}
