package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class KnownTypeNamesRuleTest extends OperationRuleTest {
    @Test
    void aMisspeltTypeGetsASuggestion() {
        reports(
                "query ($d: [‸Deit!]) { sights { ... on ‸Oter { id } } }",
                "There is no type \"Deit\". Did you mean \"Diet\"?",
                "There is no type \"Oter\". Did you mean \"Otter\"?");
    }

    @Test
    void aBuiltInScalarExistsOnlyWhereTheSchemaUsesIt() {
        accepts("query ($f: Float) { echo(ratio: $f) }");
        use("type Query { a: Int }");
        reports("query ($f: ‸Float) { a }", "There is no type \"Float\".");
    }
}
