package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class InputObjectDefaultValueCircularRefsRuleTest extends SchemaRuleTest {
    @Test
    void aGivenFieldNeedsNoDefault() {
        accepts("input A { a: A = {a: null} }");
    }

    @Test
    void defaultsCannotNeedEachOther() {
        reports(
                "input A { b: B = ‸{} } input B { a: [A] = ‸[{}] }",
                "The default of \"A.b\" needs itself through those of \"B.a\".");
    }
}
