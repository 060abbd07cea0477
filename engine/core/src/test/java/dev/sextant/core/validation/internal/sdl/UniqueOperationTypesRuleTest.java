package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class UniqueOperationTypesRuleTest extends SchemaRuleTest {
    @Test
    void anExtensionCannotNameARootAgain() {
        reports(
                "schema { ‸query: A } extend schema { ‸query: B }",
                "The query type is named more than once. The first counts.");
    }
}
