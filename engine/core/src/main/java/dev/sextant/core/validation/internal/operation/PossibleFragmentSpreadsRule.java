package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** A fragment is spread only where it can apply to some object. */
final class PossibleFragmentSpreadsRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.FragmentUse use : index.fragmentUses) {
            FragmentDefinition named = use.node() instanceof FragmentSpread spread
                    ? index.fragment(spread.name().value())
                    : null;
            TypeRef condition = named != null
                    ? named.typeCondition()
                    : use.node() instanceof InlineFragment inline ? inline.typeCondition() : null;
            if (condition != null
                    && use.parent() != null
                    && index.schema().type(condition) instanceof CompositeType type
                    && !type.overlaps(use.parent())) {
                String subject = named == null ? "This fragment" : "Fragment \"" + named.name() + "\"";
                findings.error(
                        subject + " can never apply: no object is both of type \"" + use.parent() + "\" and of type \""
                                + type + "\".",
                        use.node());
            }
        }
    }
}
