package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.UnionType;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** An object or interface type has fields, with output types and sound arguments. */
final class FieldsRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (CompositeType type : Elements.types(schema, CompositeType.class)) {
            if (type.fields().isEmpty() && !(type instanceof UnionType)) {
                findings.error("Type \"" + type + "\" needs at least one field.", type.definitions());
            }
            for (OutputField field : type.fields()) {
                if (!field.type().isOutput()) {
                    findings.error(
                            "Field \"" + field + "\" cannot have the input type \"" + field.type() + "\".",
                            field.definition().type());
                }
                field.arguments()
                        .forEach(argument -> Elements.checkInputValue(
                                argument, argument.definition().type(), findings));
            }
        }
    }
}
