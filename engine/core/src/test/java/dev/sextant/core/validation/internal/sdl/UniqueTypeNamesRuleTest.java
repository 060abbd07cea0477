package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class UniqueTypeNamesRuleTest extends SchemaRuleTest {
    @Test
    void anExtensionIsNoRepeat() {
        accepts("scalar A extend scalar A @a");
    }

    @Test
    void typesOfAllKindsShareTheirNames() {
        reports("scalar ‸A enum ‸A { B }", "Type \"A\" is defined more than once. Write \"extend\" to add to it.");
    }
}
