package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class ProvidedRequiredArgumentsRuleTest extends OperationRuleTest {
    @Test
    void aDefaultMakesAnArgumentOptional() {
        accepts("{ echo }");
    }

    @Test
    void aMissingOneIsNamed() {
        reports(
                "{ ‸node ‸@skip { id } }",
                "Field \"Query.node\" needs the argument \"id\" of type \"ID!\".",
                "Directive \"@skip\" needs the argument \"if\" of type \"Boolean!\".");
    }
}
