package dev.sextant.core.validation.internal;

import dev.sextant.core.ast.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds nodes that share a name. Names that have not been typed yet are not the same name. */
public final class Duplicates {
    /** Up to this many, comparing all pairs is faster than a hash table. */
    private static final int FEW = 12;

    private Duplicates() {}

    /** The groups of two or more nodes with one name. */
    public static <T> List<List<T>> groups(List<T> nodes, Function<T, Name> nameOf) {
        if (nodes.size() < 2 || (nodes.size() <= FEW && areDistinct(nodes, nameOf))) {
            return List.of();
        }
        Map<String, T> first = new HashMap<>(nodes.size() * 2);
        Map<String, List<T>> groups = new LinkedHashMap<>();
        for (T node : nodes) {
            Name name = nameOf.apply(node);
            T earlier = name.isMissing() ? null : first.putIfAbsent(name.value(), node);
            if (earlier != null) {
                groups.computeIfAbsent(name.value(), key -> new ArrayList<>(List.of(earlier)))
                        .add(node);
            }
        }
        return List.copyOf(groups.values());
    }

    /** Whether the hashes alone show that no name is repeated. */
    private static <T> boolean areDistinct(List<T> nodes, Function<T, Name> nameOf) {
        int[] hashes = new int[nodes.size()];
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = nameOf.apply(nodes.get(i)).value().hashCode();
            for (int earlier = 0; earlier < i; earlier++) {
                if (hashes[earlier] == hashes[i]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Reports each name that repeats an earlier one, at the first and at itself. */
    public static <T> void reportEach(
            List<T> nodes, Function<T, Name> nameOf, Findings findings, Function<Name, String> message) {
        for (List<T> group : groups(nodes, nameOf)) {
            Name first = nameOf.apply(group.get(0));
            group.stream().skip(1).map(nameOf).forEach(repeat -> findings.error(message.apply(first), first, repeat));
        }
    }

    /** Reports each name that is repeated once, at all its places. */
    public static <T> void reportAll(
            List<T> nodes, Function<T, Name> nameOf, Findings findings, Function<Name, String> message) {
        for (List<T> group : groups(nodes, nameOf)) {
            findings.error(
                    message.apply(nameOf.apply(group.get(0))),
                    group.stream().map(nameOf).toList());
        }
    }
}
