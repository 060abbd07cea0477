package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** An enum has values. */
final class EnumValuesRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (EnumType type : Elements.types(schema, EnumType.class)) {
            if (type.values().isEmpty()) {
                findings.error("Enum \"" + type + "\" needs at least one value.", type.definitions());
            }
        }
    }
}
