package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class KnownArgumentNamesRuleTest extends OperationRuleTest {
    @Test
    void aMisspeltArgumentGetsASuggestion() {
        reports(
                "{ echo(‸txet: \"\") @skip(if: true, ‸unless: true) }",
                "Field \"Query.echo\" has no argument \"txet\". Did you mean \"text\"?",
                "Directive \"@skip\" has no argument \"unless\".");
    }

    @Test
    void argumentsOfUnknownFieldsAreNotBlamed() {
        accepts("{ nope(a: 1) @nope(b: 2) }");
    }
}
