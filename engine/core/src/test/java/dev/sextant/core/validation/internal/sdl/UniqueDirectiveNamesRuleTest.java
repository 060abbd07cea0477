package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class UniqueDirectiveNamesRuleTest extends SchemaRuleTest {
    @Test
    void aBuiltInDirectiveMayBeWrittenOut() {
        accepts("directive @skip(if: Boolean!) on FIELD");
    }

    @Test
    void aRepeatIsReportedWithTheFirst() {
        reports(
                "directive @‸a on FIELD directive @‸a on QUERY",
                "Directive \"@a\" is defined more than once. The first counts.");
    }
}
