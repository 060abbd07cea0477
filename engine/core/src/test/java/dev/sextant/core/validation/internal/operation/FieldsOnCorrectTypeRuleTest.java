package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class FieldsOnCorrectTypeRuleTest extends OperationRuleTest {
    @Test
    void metaFieldsExistWhereTheSpecificationPutsThem() {
        accepts("{ __schema { description } sights { __typename } }");
        reports("{ pond { ‸__schema { description } } }", "Type \"Pond\" has no field \"__schema\".");
    }

    @Test
    void aMisspeltFieldGetsASuggestion() {
        reports("{ keeper(id: 1) { ‸nmae } }", "Type \"Keeper\" has no field \"nmae\". Did you mean \"name\"?");
    }

    @Test
    void aFieldOfANarrowerTypePointsToAFragment() {
        reports(
                "{ sights { ‸name } }",
                "Type \"Sight\" has no field \"name\". Select it inside \"... on Animal\", \"... on Otter\" or \"... on Owl\".");
    }

    @Test
    void fieldsBelowAnUnknownOneAreNotBlamed() {
        reports("{ ‸zzz { a b } }", "Type \"Query\" has no field \"zzz\".");
    }

    @Test
    void fieldsOfApolloClientAreNotTheServers() {
        accepts("{ cart @client { items } }");
    }
}
