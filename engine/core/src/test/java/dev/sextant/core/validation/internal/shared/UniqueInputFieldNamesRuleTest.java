package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class UniqueInputFieldNamesRuleTest extends OperationRuleTest {
    @Test
    void nestedObjectsHaveTheirOwn() {
        accepts("{ animals(filter: {name: \"a\", any: {name: \"b\"}}) { id } }");
    }

    @Test
    void aRepeatIsReportedWithTheFirst() {
        reports(
                "{ animals(filter: {any: [{‸name: \"a\", ‸name: \"b\"}]}) { id } }",
                "Input field \"name\" is given more than once.");
    }
}
