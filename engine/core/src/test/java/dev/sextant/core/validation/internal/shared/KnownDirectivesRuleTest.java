package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class KnownDirectivesRuleTest extends OperationRuleTest {
    @Test
    void aMisspeltDirectiveGetsASuggestion() {
        reports("{ echo ‸@skpi(if: true) }", "There is no directive \"@skpi\". Did you mean \"skip\"?");
    }

    @Test
    void aDirectiveStaysInItsLocations() {
        reports(
                "query ‸@skip(if: true) { echo }",
                "Directive \"@skip\" is not allowed on QUERY, only on FIELD, FRAGMENT_SPREAD or INLINE_FRAGMENT.");
    }

    @Test
    void anUndeclaredClientDirectiveIsOnlyAWarning() {
        use("type Query { a: Int }");
        warns(
                "{ ... ‸@defer { a } }",
                "Directive \"@defer\" belongs to incremental delivery, and the schema does not declare it. A server may refuse it.");
        warns(
                "{ a ‸@required }",
                "Directive \"@required\" belongs to Relay, and the schema does not declare it. A server may refuse it.");
    }
}
