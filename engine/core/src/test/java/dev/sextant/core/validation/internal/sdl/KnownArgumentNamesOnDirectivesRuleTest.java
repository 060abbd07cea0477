package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class KnownArgumentNamesOnDirectivesRuleTest extends SchemaRuleTest {
    @Test
    void aMisspeltArgumentGetsASuggestion() {
        reports(
                "enum A { B @deprecated(‸raeson: \"\") }",
                "Directive \"@deprecated\" has no argument \"raeson\". Did you mean \"reason\"?");
    }
}
