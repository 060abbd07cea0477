package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** An input object type has fields, and they are sound. */
final class InputFieldsRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (InputObjectType type : Elements.types(schema, InputObjectType.class)) {
            if (type.fields().isEmpty()) {
                findings.error("Input type \"" + type + "\" needs at least one field.", type.definitions());
            }
            type.fields()
                    .forEach(field ->
                            Elements.checkInputValue(field, field.definition().type(), findings));
        }
    }
}
