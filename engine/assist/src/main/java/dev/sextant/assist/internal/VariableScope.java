package dev.sextant.assist.internal;

import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.language.Parsed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the definitions in which a variable's name means one and the same thing. Definitions go by their positions. */
public final class VariableScope {
    private VariableScope() {}

    /** The definition at an offset and all that are tied to it by a spread that carries the variable, in order. */
    public static List<ExecutableDefinition> of(Parsed parsed, int offset, String variable) {
        List<ExecutableDefinition> all = parsed.document().definitions(ExecutableDefinition.class);
        DirectedGraph<Integer> spreaders = spreaders(all);
        Set<Integer> carriers = spreaders.reachedFrom(positions(
                all,
                each -> Nodes.under(each, Variable.class).stream()
                        .anyMatch(use -> use.name().value().equals(variable))));
        DirectedGraph<Integer> ties = new DirectedGraph<>();
        for (int carrier : carriers) {
            for (int spreader : spreaders.from(carrier)) {
                ties.add(carrier, spreader);
                ties.add(spreader, carrier);
            }
        }
        return ties.reachedFrom(positions(all, each -> each.start() <= offset && offset < each.end())).stream()
                .sorted()
                .map(all::get)
                .toList();
    }

    /** Links each fragment to the definitions that spread its name. */
    private static DirectedGraph<Integer> spreaders(List<ExecutableDefinition> all) {
        Map<String, List<Integer>> byName = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof FragmentDefinition fragment) {
                byName.computeIfAbsent(fragment.name().value(), name -> new ArrayList<>())
                        .add(i);
            }
        }
        DirectedGraph<Integer> spreaders = new DirectedGraph<>();
        for (int i = 0; i < all.size(); i++) {
            for (FragmentSpread spread : Nodes.under(all.get(i), FragmentSpread.class)) {
                for (int fragment : byName.getOrDefault(spread.name().value(), List.of())) {
                    spreaders.add(fragment, i);
                }
            }
        }
        return spreaders;
    }

    private static List<Integer> positions(List<ExecutableDefinition> all, Predicate<ExecutableDefinition> test) {
        return IntStream.range(0, all.size())
                .filter(i -> test.test(all.get(i)))
                .boxed()
                .toList();
    }
}
