package dev.sextant.assist.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A type, some of its neighbours, and some of theirs.
 *
 * @param centre the type's name
 * @param pages for each side of a type that is open, how many handfuls of links are shown; in the order of opening
 */
public record Neighbourhood(String centre, Map<Side, Integer> pages) {
    private static final int LINKS_OUT = 10;
    private static final int LINKS_IN = 6;

    /** The links that leave a type, or those that arrive at it. */
    public record Side(String type, boolean outgoing) {}

    /**
     * What a neighbourhood holds.
     *
     * @param types the names of the types, the centre first
     * @param links the links between them that are shown
     * @param hidden for each open side that has more links, their number
     */
    public record Shown(List<String> types, List<Link> links, Map<Side, Integer> hidden) {}

    /** Copies the map. */
    public Neighbourhood {
        pages = Collections.unmodifiableMap(new LinkedHashMap<>(pages));
    }

    /** A type with the first of its links, both ways. */
    public static Neighbourhood of(String centre) {
        return new Neighbourhood(centre, Map.of())
                .withMore(new Side(centre, true))
                .withMore(new Side(centre, false));
    }

    /** With the next links of a side. */
    public Neighbourhood withMore(Side side) {
        Map<Side, Integer> more = new LinkedHashMap<>(pages);
        more.merge(side, 1, Integer::sum);
        return new Neighbourhood(centre, more);
    }

    /** Whether the links that leave a type are shown. */
    public boolean isExpanded(String type) {
        return pages.containsKey(new Side(type, true));
    }

    /** With the links that leave a type if they are not shown, and otherwise without them. */
    public Neighbourhood toggled(String type) {
        Map<Side, Integer> fewer = new LinkedHashMap<>(pages);
        return fewer.remove(new Side(type, true)) == null
                ? withMore(new Side(type, true))
                : new Neighbourhood(centre, fewer);
    }

    /** Follows the open sides from the centre. */
    public Shown in(TypeGraph graph) {
        List<String> types = new ArrayList<>(List.of(centre));
        Set<Link> links = new LinkedHashSet<>();
        Map<Side, Integer> hidden = new LinkedHashMap<>();
        for (int next = 0; next < types.size(); next++) {
            for (Side side : List.of(new Side(types.get(next), true), new Side(types.get(next), false))) {
                // Types that are on the map already come last, since a way back tells less than a new type.
                List<Link> all = side.outgoing()
                        ? graph.from(side.type())
                        : graph.to(side.type()).stream()
                                .sorted(Comparator.comparing(link -> types.contains(link.from())))
                                .toList();
                int count =
                        Math.min(all.size(), pages.getOrDefault(side, 0) * (side.outgoing() ? LINKS_OUT : LINKS_IN));
                links.addAll(all.subList(0, count));
                all.subList(0, count).stream()
                        .map(link -> link.other(side.type()))
                        .distinct()
                        .filter(type -> !types.contains(type))
                        .toList()
                        .forEach(types::add);
                if (count > 0 && count < all.size()) {
                    hidden.put(side, all.size() - count);
                }
            }
        }
        return new Shown(List.copyOf(types), List.copyOf(links), Collections.unmodifiableMap(hidden));
    }
}
