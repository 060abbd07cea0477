package dev.sextant.core.validation.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parser;
import dev.sextant.core.validation.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoSchemaIntrospectionRuleTest {
    @Test
    void fieldsThatRevealTheSchemaAreRefusedButTypenameIsNot() {
        List<Diagnostic> found = Validator.findIntrospection(
                Fixtures.ZOO, Parser.parseStrict("{ __typename __schema { description } }"));

        assertThat(found)
                .map(Diagnostic::message)
                .containsExactly("Introspection is switched off, so \"__schema\" cannot be selected.");
    }
}
