package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.LiteralCheck;
import dev.sextant.core.validation.internal.Rule;

/** Every default can be coerced to its type. */
final class DefaultValueRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        Elements.forEach(schema, element -> {
            if (element instanceof InputValue input && input.defaultValue() != null) {
                new LiteralCheck(schema, findings, () -> "The default of \"" + input + "\" is wrong. ")
                        .check(input.defaultValue(), input.type());
            }
        });
    }
}
