package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** Every fragment that is spread exists. */
final class KnownFragmentNamesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.FragmentUse use : index.fragmentUses) {
            if (use.node() instanceof FragmentSpread spread
                    && !spread.name().isMissing()
                    && index.fragment(spread.name().value()) == null) {
                findings.unknown(
                        "There is no fragment \"" + spread.name() + "\".",
                        spread.name().value(),
                        index.fragmentNames(),
                        spread.name());
            }
        }
    }
}
