package dev.sextant.assist.internal;

import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.language.Parsed;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the definitions in which a variable's name means one and the same thing. */
public final class VariableScope {
    private VariableScope() {}

    /** The definition at an offset and all that are tied to it by a spread that carries the variable, in order. */
    public static List<ExecutableDefinition> of(Parsed parsed, int offset, String variable) {
        List<ExecutableDefinition> all = parsed.document().definitions(ExecutableDefinition.class);
        List<Uses> uses = all.stream().map(each -> Uses.of(parsed, each)).toList();
        BitSet inScope = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        IntStream.range(0, all.size())
                .filter(i -> all.get(i).start() <= offset && offset < all.get(i).end())
                .forEach(pending::add);
        pending.forEach(inScope::set);
        while (!pending.isEmpty()) {
            int known = pending.remove();
            for (int other = inScope.nextClearBit(0); other < all.size(); other = inScope.nextClearBit(other + 1)) {
                if (carries(uses.get(known), all.get(other), uses.get(other), variable)
                        || carries(uses.get(other), all.get(known), uses.get(known), variable)) {
                    inScope.set(other);
                    pending.add(other);
                }
            }
        }
        return inScope.stream().mapToObj(all::get).toList();
    }

    private static boolean carries(Uses spreader, ExecutableDefinition spread, Uses ofSpread, String variable) {
        return spread instanceof FragmentDefinition fragment
                && spreader.fragments().contains(fragment.name().value())
                && ofSpread.variables().contains(variable);
    }
}
