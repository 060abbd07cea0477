package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class UniqueArgumentNamesRuleTest extends OperationRuleTest {
    @Test
    void aFieldAndItsDirectiveHaveTheirOwn() {
        accepts("{ rename(name: \"a\") @tag(name: \"b\") }");
    }

    @Test
    void repeatsAreReportedTogether() {
        reports("{ echo(‸count: 1, ‸count: 1) }", "Argument \"count\" is given more than once.");
    }
}
