package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class PossibleFragmentSpreadsRuleTest extends OperationRuleTest {
    @Test
    void typesThatShareAnObjectOverlap() {
        accepts("{ sights { ... on Node { ... on Sight { __typename } } } }");
    }

    @Test
    void othersDoNot() {
        reports(
                "{ pond { ‸...N ‸... on Owl { id } } } fragment N on Node { id }",
                "Fragment \"N\" can never apply: no object is both of type \"Pond\" and of type \"Node\".",
                "This fragment can never apply: no object is both of type \"Pond\" and of type \"Owl\".");
    }
}
