package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class UnionMembersRuleTest extends SchemaRuleTest {
    @Test
    void aUnionHasMembers() {
        reports("‸union A", "Union \"A\" needs at least one member.");
    }

    @Test
    void membersAreDifferentObjectTypes() {
        reports(
                "union A = ‸B | ‸B | ‸ID type B { a: ID }",
                "Union \"A\" includes \"B\" more than once.",
                "Union \"A\" cannot include \"ID\", which is not an object type.");
    }
}
