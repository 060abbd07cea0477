package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class InputObjectNonFiniteValuesRuleTest extends SchemaRuleTest {
    @Test
    void nullListsAndOtherChoicesEndACycle() {
        accepts("input A { b: A c: [A!]! } input D @oneOf { d: D e: A }");
    }

    @Test
    void requiredFieldsDoNot() {
        reports(
                "input A { ‸b: B! } input B { ‸a: A! } input C { a: A! }",
                "No value of \"A\" can be written, as it must contain itself through \"A.b\" and \"B.a\".");
    }

    @Test
    void norDoesAOneOfWithNoWayOut() {
        reports(
                "input A @oneOf { ‸a: A }",
                "No value of \"A\" can be written, as it must contain itself through \"A.a\".");
    }
}
