package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class VariablesInAllowedPositionRuleTest extends OperationRuleTest {
    @Test
    void aStricterTypeFits() {
        accepts("query ($a: [ID!]!) { echo(ids: $a) }");
    }

    @Test
    void aDefaultOnEitherSideAllowsANullableOne() {
        accepts("query ($a: ID = 1, $n: Int) { node(id: $a) { id } echo(count: $n) }");
    }

    @Test
    void aNullDefaultDoesNot() {
        reports(
                "query (‸$a: ID = null) { node(id: ‸$a) { id } }",
                "Variable \"$a\" of type \"ID\" cannot be used where \"ID!\" is expected.");
    }

    @Test
    void aVariableIsNotWrappedInAList() {
        reports(
                "query (‸$a: ID) { echo(ids: ‸$a) }",
                "Variable \"$a\" of type \"ID\" cannot be used where \"[ID]\" is expected.");
    }

    @Test
    void theFieldOfAOneOfIsNonNull() {
        reports(
                "mutation (‸$a: ID) { feed(id: 1, diet: FISH, pick: {id: ‸$a}) { id } }",
                "Variable \"$a\" of type \"ID\" must be non-null to be the one field of \"Pick\".");
    }
}
