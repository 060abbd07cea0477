package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class InterfacesRuleTest extends SchemaRuleTest {
    @Test
    void onlyInterfacesAreImplemented() {
        reports(
                "type A implements ‸B { a: ID } type B { a: ID }",
                "Type \"A\" cannot implement \"B\", which is not an interface.");
    }

    @Test
    void noneImplementsItself() {
        reports("interface A implements ‸A { a: ID }", "Type \"A\" cannot implement itself.");
    }

    @Test
    void eachIsImplementedOnce() {
        reports(
                "type A implements ‸B { a: ID } extend type A implements ‸B interface B { a: ID }",
                "Type \"A\" implements \"B\" more than once.");
    }
}
