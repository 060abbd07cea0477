package dev.sextant.assist.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A directed graph, such as that of spreads, which may have cycles and be of any depth. */
public final class DirectedGraph<T> {
    private final Map<T, List<T>> targets = new HashMap<>();

    public void add(T from, T to) {
        targets.computeIfAbsent(from, first -> new ArrayList<>()).add(to);
    }

    public List<T> from(T node) {
        return targets.getOrDefault(node, List.of());
    }

    /** Some nodes, and all that they lead to. */
    public Set<T> reachedFrom(Collection<T> starts) {
        Set<T> reached = new HashSet<>(starts);
        Deque<T> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            from(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }
}
