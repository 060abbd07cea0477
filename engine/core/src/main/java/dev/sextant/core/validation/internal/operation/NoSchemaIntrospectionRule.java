package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** No field gives a value of an introspection type. */
final class NoSchemaIntrospectionRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (FieldUse use : index.fields) {
            if (use.definition != null && use.definition.type().named().name().startsWith("__")) {
                findings.error(
                        "Introspection is switched off, so \"" + use.node.name() + "\" cannot be selected.", use.node);
            }
        }
    }
}
