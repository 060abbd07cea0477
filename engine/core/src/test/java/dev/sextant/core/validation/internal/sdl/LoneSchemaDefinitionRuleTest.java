package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class LoneSchemaDefinitionRuleTest extends SchemaRuleTest {
    @Test
    void anExtensionIsNoSecondDefinition() {
        accepts("schema { query: A } extend schema { mutation: B }");
    }

    @Test
    void aSecondDefinitionIsReported() {
        reports(
                "schema { query: A } ‸schema { mutation: B }",
                "There is more than one schema definition. Write \"extend schema\" to add to the first.");
    }
}
