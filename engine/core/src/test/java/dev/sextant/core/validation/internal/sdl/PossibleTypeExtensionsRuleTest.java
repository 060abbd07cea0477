package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.SchemaRuleTest;
import org.junit.jupiter.api.Test;

class PossibleTypeExtensionsRuleTest extends SchemaRuleTest {
    @Test
    void anExtensionMayComeFirst() {
        accepts("extend enum A { B } enum A { C }");
    }

    @Test
    void theTypeMustExist() {
        reports(
                "type Port { a: ID } extend type ‸Prot { b: ID }",
                "Type \"Prot\" is extended but never defined. Did you mean \"Port\"?");
    }

    @Test
    void theKindMustAgree() {
        reports(
                "‸input A { b: ID } ‸extend type A { c: ID }",
                "Type \"A\" takes \"extend input\", not \"extend type\".");
    }
}
