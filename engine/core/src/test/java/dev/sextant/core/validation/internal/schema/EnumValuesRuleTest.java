package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class EnumValuesRuleTest extends SchemaRuleTest {
    @Test
    void anExtensionMayBringTheValues() {
        accepts("enum A extend enum A { B }");
    }

    @Test
    void anEnumHasValues() {
        reports("‸enum A", "Enum \"A\" needs at least one value.");
    }
}
