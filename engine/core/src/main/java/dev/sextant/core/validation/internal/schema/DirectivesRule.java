package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** A directive has a location, and sound arguments. */
final class DirectivesRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (SchemaDirective directive : schema.directives()) {
            if (directive.locations().isEmpty()) {
                findings.error("Directive \"" + directive + "\" needs at least one location.", directive.definition());
            }
            directive
                    .arguments()
                    .forEach(argument -> Elements.checkInputValue(argument, argument.definition(), findings));
        }
    }
}
