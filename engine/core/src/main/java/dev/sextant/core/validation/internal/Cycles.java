package dev.sextant.core.validation.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the cycles of a graph by a depth-first search, which does not recurse. */
public final class Cycles {
    /** Cycles can overlap, so that listing them all is quadratic. Once this many edges are reported, the search ends. */
    private static final int MOST_EDGES = 20_000;

    private Cycles() {}

    private record Frame<N, E>(N node, Iterator<E> rest) {}

    /**
     * Reports, for each edge that closes a cycle, the edges around it. Nodes are compared with {@code equals}; an edge with no
     * target is passed over.
     */
    public static <N, E> void find(
            List<N> starts, Function<N, List<E>> edges, Function<E, @Nullable N> target, Consumer<List<E>> cycle) {

        Set<N> seen = new HashSet<>();
        Map<N, Integer> onPath = new HashMap<>();
        Deque<Frame<N, E>> open = new ArrayDeque<>();
        List<E> path = new ArrayList<>();
        int reported = 0;
        Consumer<N> enter = node -> {
            onPath.put(node, open.size());
            open.push(new Frame<>(node, edges.apply(node).iterator()));
        };
        for (N start : starts) {
            if (seen.add(start)) {
                enter.accept(start);
            }
            while (!open.isEmpty() && reported < MOST_EDGES) {
                if (!open.element().rest().hasNext()) {
                    onPath.remove(open.pop().node());
                    continue;
                }
                E edge = open.element().rest().next();
                path.subList(open.size() - 1, path.size()).clear();
                path.add(edge);
                N next = target.apply(edge);
                Integer depth = onPath.get(next);
                if (depth != null) {
                    cycle.accept(List.copyOf(path.subList(depth, path.size())));
                    reported += path.size() - depth;
                } else if (next != null && seen.add(next)) {
                    enter.accept(next);
                }
            }
        }
    }
}
