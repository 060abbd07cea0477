package dev.sextant.core.validation;

import dev.sextant.core.ast.Document;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.internal.Diagnostics;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.schema.SchemaRules;
import dev.sextant.core.validation.internal.sdl.SdlIndex;
import dev.sextant.core.validation.internal.sdl.SdlRules;
import java.util.List;

/** Finds the ways in which a schema breaks the specification. */
public final class SchemaValidator {
    private SchemaValidator() {}

    /** The findings of the SDL rules, then those of the checks on the assembled schema, which must come from this document. */
    public static List<Diagnostic> validate(Document document, Schema schema) {
        List<Diagnostic> found = Findings.of(SdlRules.ALL, new SdlIndex(schema, document));
        found.addAll(Findings.of(SchemaRules.ALL, schema));
        return Diagnostics.limited(found);
    }
}
