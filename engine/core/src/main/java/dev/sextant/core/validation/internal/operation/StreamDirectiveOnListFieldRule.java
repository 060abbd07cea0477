package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** Only lists are streamed. */
final class StreamDirectiveOnListFieldRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (FieldUse use : index.fields) {
            for (Directive directive : use.node.directives()) {
                if (directive.name().value().equals("stream")
                        && use.definition != null
                        && !(use.definition.type().nullable() instanceof ListType)) {
                    findings.error(
                            "Field \"" + use.definition + "\" is not a list, so it cannot be streamed.", directive);
                }
            }
        }
    }
}
