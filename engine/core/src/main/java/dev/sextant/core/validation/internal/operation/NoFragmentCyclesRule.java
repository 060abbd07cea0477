package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Name;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.validation.internal.Cycles;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.List;

/** No fragment spreads itself, directly or through others. */
final class NoFragmentCyclesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        Cycles.find(index.fragments, body -> body.spreads, index::body, cycle -> {
            if (cycle.stream().map(index::body).anyMatch(body -> body != null && body.local)) {
                List<Name> via = cycle.stream().map(FragmentSpread::name).toList();
                int last = via.size() - 1;
                String route = last == 0 ? "" : " through " + Wording.allOf(via.subList(0, last));
                findings.error("Fragment \"" + via.get(last) + "\" spreads itself" + route + ".", cycle);
            }
        });
    }
}
