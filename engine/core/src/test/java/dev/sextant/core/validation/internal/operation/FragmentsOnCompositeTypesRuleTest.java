package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class FragmentsOnCompositeTypesRuleTest extends OperationRuleTest {
    @Test
    void objectsInterfacesAndUnionsTakeFragments() {
        accepts("{ sights { ... on Sight { ... on Node { ... on Owl { id } } } } }");
    }

    @Test
    void otherTypesDoNot() {
        reports(
                "{ ... on ‸Diet { a } } fragment F on ‸Filter { a }",
                "A fragment cannot be on \"Diet\", which is not an object, interface or union type.",
                "A fragment cannot be on \"Filter\", which is not an object, interface or union type.");
    }
}
