package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class NoUndefinedVariablesRuleTest extends OperationRuleTest {
    @Test
    void aUseInAFragmentIsCheckedForEachOperation() {
        reports(
                "query A($text: String) { ...F } ‸query B($txt: String) { ...F } fragment F on Query { echo(text: ‸$text) }",
                "Variable \"$text\" is not defined by query \"B\". Did you mean \"txt\"?");
    }

    @Test
    void relaysFragmentArgumentsAreDefined() {
        accepts("{ ...F } fragment F on Query @argumentDefinitions(n: {type: \"Int\"}) { echo(count: $n) }");
    }
}
