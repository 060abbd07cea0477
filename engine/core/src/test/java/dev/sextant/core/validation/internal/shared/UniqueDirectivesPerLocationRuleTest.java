package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class UniqueDirectivesPerLocationRuleTest extends OperationRuleTest {
    @Test
    void aRepeatableDirectiveRepeats() {
        accepts("{ echo @tag(name: \"a\") @tag(name: \"b\") }");
    }

    @Test
    void anotherDoesNot() {
        reports(
                "{ echo ‸@skip(if: true) ‸@skip(if: false) }",
                "Directive \"@skip\" can be applied only once in one place.");
    }
}
