package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class UniqueEnumValueNamesRuleTest extends SchemaRuleTest {
    @Test
    void anExtensionCannotRepeatAValue() {
        reports(
                "enum A { ‸B } extend enum A { ‸B } enum C { B }",
                "Enum value \"A.B\" is defined more than once. The first counts.");
    }
}
