package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class TypeImplementsInterfaceRuleTest extends SchemaRuleTest {
    @Test
    void aFieldMayBeNarrowerAndTakeOptionalArguments() {
        accepts("interface A { b: [A] } type C implements A { b(d: ID): [C!]! }");
    }

    @Test
    void aMissingFieldNamesAllThree() {
        reports(
                "interface Sized { ‸width: Int } ‸type Crate implements Sized { tag: ID }",
                "Type \"Crate\" lacks the field \"width\" of its interface \"Sized\".");
    }

    @Test
    void aFieldMayNotBeWider() {
        reports(
                "interface A { b: ‸ID! } type C implements A { b: ‸ID }",
                "Field \"C.b\" has the type \"ID\", but \"A.b\" promises \"ID!\".");
    }

    @Test
    void argumentsAreTheSame() {
        reports(
                "interface A { b(‸c: ID): ID } type D implements A { ‸b: ID }",
                "Field \"D.b\" lacks the argument \"c\" of \"A.b\".");
        reports(
                "interface A { b(c: ‸ID): ID } type D implements A { b(c: ‸ID!): ID }",
                "Argument \"D.b(c:)\" has the type \"ID!\", but \"A.b(c:)\" has \"ID\".");
        reports(
                "interface A { ‸b: ID } type D implements A { b(‸c: ID!): ID }",
                "Argument \"D.b(c:)\" cannot be required, as \"A.b\" does not have it.");
    }

    @Test
    void deprecationStartsAtTheInterface() {
        reports(
                "interface A { b: ID } type C implements A { b: ‸ID ‸@deprecated }",
                "Field \"C.b\" is deprecated, but \"A.b\", which it implements, is not.");
    }
}
