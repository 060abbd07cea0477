package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class RootTypesRuleTest extends SchemaRuleTest {
    @Test
    void rootsAreFoundByNameOrByDefinition() {
        accepts("type Query { a: ID }");
        accepts("schema { query: A } type A { a: ID } scalar Mutation");
    }

    @Test
    void thereMustBeAQueryType() {
        reports(
                "‸schema { mutation: A } type A { a: ID }",
                "The schema has no query type. Define \"type Query\", or name one in a schema definition.");
    }

    @Test
    void aRootIsAnObjectType() {
        reports("‸scalar Query", "The query type must be an object type, which \"Query\" is not.");
    }

    @Test
    void rootsDiffer() {
        reports(
                "schema { query: ‸A mutation: ‸A } type A { a: ID }",
                "Type \"A\" is the root of more than one kind of operation. Each needs its own.");
    }
}
