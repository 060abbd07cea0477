package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class SingleFieldSubscriptionsRuleTest extends OperationRuleTest {
    @Test
    void oneFieldMayBeSelectedTwice() {
        accepts("subscription { splashes ...F } fragment F on Subscription { splashes }");
    }

    @Test
    void aSecondFieldIsFoundInFragments() {
        reports(
                "subscription S { splashes ...F } fragment F on Subscription { ‸more: splashes ...F }",
                "The root of subscription \"S\" must have exactly one field.");
    }

    @Test
    void theRootCannotBeConditional() {
        reports(
                "subscription { splashes ‸@skip(if: false) }",
                "The root of this subscription cannot use \"@skip\" or \"@include\".");
    }

    @Test
    void theRootCannotBeIntrospection() {
        reports(
                "subscription { ‸__typename }",
                "The root of this subscription cannot be the introspection field \"__typename\".");
    }
}
