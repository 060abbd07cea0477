package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class NameRuleTest extends SchemaRuleTest {
    @Test
    void twoUnderscoresAreReserved() {
        reports(
                "type A { _a(‸__b: ID): ID } enum C { ‸__D }",
                "The name of \"A._a(__b:)\" starts with \"__\", which is reserved for introspection.",
                "The name of \"C.__D\" starts with \"__\", which is reserved for introspection.");
    }
}
