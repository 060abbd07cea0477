package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** A fragment's type is an object, interface or union type. */
final class FragmentsOnCompositeTypesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (Body fragment : index.fragments) {
            check(((FragmentDefinition) fragment.definition).typeCondition(), index.schema(), findings);
        }
        for (OperationIndex.FragmentUse use : index.fragmentUses) {
            if (use.node() instanceof InlineFragment inline && inline.typeCondition() != null) {
                check(inline.typeCondition(), index.schema(), findings);
            }
        }
    }

    private static void check(TypeRef.Named condition, Schema schema, Findings findings) {
        Type type = schema.type(condition);
        if (type != null && !(type instanceof CompositeType)) {
            findings.error(
                    "A fragment cannot be on \"" + type + "\", which is not an object, interface or union type.",
                    condition);
        }
    }
}
