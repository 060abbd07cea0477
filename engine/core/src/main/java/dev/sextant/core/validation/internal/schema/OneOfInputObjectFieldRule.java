package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.List;

/** The fields of a OneOf input object are nullable and have no defaults. */
final class OneOfInputObjectFieldRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (InputObjectType type : Elements.types(schema, InputObjectType.class)) {
            for (InputValue field : type.isOneOf() ? type.fields() : List.<InputValue>of()) {
                if (field.type() instanceof NonNullType) {
                    findings.error(
                            "Field \"" + field + "\" must be nullable, as its type is \"@oneOf\".",
                            field.definition().type());
                }
                if (field.defaultValue() != null) {
                    findings.error(
                            "Field \"" + field + "\" cannot have a default, as its type is \"@oneOf\".",
                            field.definition());
                }
            }
        }
    }
}
