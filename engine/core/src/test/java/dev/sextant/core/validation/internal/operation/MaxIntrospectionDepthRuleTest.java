package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class MaxIntrospectionDepthRuleTest extends OperationRuleTest {
    @Test
    void twoListsAndAnyNumberOfWrappersAreAllowed() {
        accepts("{ __schema { types { fields { type { ofType { ofType { fields { name } } } } } } } }");
    }

    @Test
    void aThirdListIsFoundThroughFragments() {
        reports(
                "{ ‸__type(name: \"Owl\") { interfaces { possibleTypes { ...F } } } } fragment F on __Type { fields { name } }",
                "This introspection is too deep: \"fields\", \"inputFields\", \"interfaces\" and \"possibleTypes\" can be nested only twice.");
    }
}
