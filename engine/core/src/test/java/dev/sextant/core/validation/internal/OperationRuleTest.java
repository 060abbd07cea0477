package dev.sextant.core.validation.internal;

import dev.sextant.core.Fixtures;
import dev.sextant.core.ast.Document;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.Validator;
import java.util.List;

/** The base of the tests of rules for operations. The schema is the zoo's, unless a test uses another. */
public abstract class OperationRuleTest extends RuleTest {
    private Schema schema = Fixtures.ZOO;

    protected final void use(String sdl) {
        schema = Fixtures.schema(sdl);
    }

    @Override
    protected final List<Diagnostic> validate(Document document) {
        return Validator.validate(schema, document);
    }
}
