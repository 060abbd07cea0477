package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class DeferStreamDirectiveOnValidOperationsRuleTest extends OperationRuleTest {
    @Test
    void whatCanBeSwitchedOffIsAllowed() {
        accepts(
                "subscription ($b: Boolean!) { born { ... @defer(if: $b) { id } friends @stream @skip(if: $b) { id } } }");
    }

    @Test
    void theRestIsReportedWithTheWayToIt() {
        reports(
                "subscription { born { ‸...F } } fragment F on Animal { friends ‸@stream { id } }",
                "A subscription cannot use \"@stream\". Remove it, or switch it off with \"if: false\".");
    }
}
