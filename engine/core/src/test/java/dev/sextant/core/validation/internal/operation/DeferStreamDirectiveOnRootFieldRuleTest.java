package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class DeferStreamDirectiveOnRootFieldRuleTest extends OperationRuleTest {
    @Test
    void queriesAndDeeperFieldsMayBeDeferred() {
        accepts("query A { ... @defer { echo } } mutation B { drain { ... @defer { depth } } }");
    }

    @Test
    void theRootOfAMutationMayNot() {
        reports(
                "mutation { ...F ‸@defer } fragment F on Mutation { drain ‸@stream { depth } }",
                "Directive \"@defer\" cannot be used at the root of a mutation.",
                "Directive \"@stream\" cannot be used at the root of a mutation.");
    }
}
