package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Name;
import dev.sextant.core.schema.Type;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** Scalars and enums have no selection set, and all other fields have one. */
final class ScalarLeafsRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (FieldUse use : index.fields) {
            if (use.definition == null) {
                continue;
            }
            Type type = use.definition.type();
            Name name = use.node.name();
            if (type.isLeaf() && use.scope != null) {
                findings.error(
                        "Field \"" + name + "\" of type \"" + type + "\" has no subfields. Remove the braces.",
                        use.scope.node);
            } else if (!type.isLeaf() && lacksSubfields(use)) {
                findings.error(
                        "Field \"" + name + "\" of type \"" + type + "\" needs subfields. Did you mean \"" + name
                                + " { ... }\"?",
                        use.node);
            }
        }
    }

    /** Empty braces in a text are a syntax error already, but a tree made in code can have them. */
    private static boolean lacksSubfields(FieldUse use) {
        return (use.scope == null || use.scope.node.selections().isEmpty())
                && !use.node.origin().isDamaged();
    }
}
