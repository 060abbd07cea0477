package dev.sextant.core.validation.internal;

import dev.sextant.core.ast.Document;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.SchemaValidator;
import java.util.List;

/** The base of the tests of rules for SDL and for assembled schemas. */
public abstract class SchemaRuleTest extends RuleTest {
    @Override
    protected final List<Diagnostic> validate(Document document) {
        return SchemaValidator.validate(document, Schema.unchecked(document));
    }
}
