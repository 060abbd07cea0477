package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class DeferStreamDirectiveLabelRuleTest extends OperationRuleTest {
    @Test
    void labelsAreOptional() {
        accepts("{ ... @defer { echo } ... @defer(label: null) { echo } }");
    }

    @Test
    void aLabelIsUsedOnce() {
        reports(
                "{ ... ‸@defer(label: \"a\") { sights ‸@stream(label: \"a\") { __typename } } }",
                "The label \"a\" is used twice. Each \"@defer\" and \"@stream\" needs its own.");
    }

    @Test
    void aLabelIsNoVariable() {
        reports(
                "query ($l: String) { ... ‸@defer(label: $l) { echo } }",
                "The label of \"@defer\" must be a string written in place.");
    }
}
