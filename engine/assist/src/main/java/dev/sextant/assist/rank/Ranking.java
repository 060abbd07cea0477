package dev.sextant.assist.rank;

import dev.sextant.assist.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Ranks names by prefix, then camel humps and substring, then Levenshtein similarity, ignoring case. */
public final class Ranking {
    /** Below this, two names have too little in common for one to be a slip for the other. */
    private static final double LEAST_SIMILARITY = 0.5;

    private Ranking() {}

    /**
     * The items that fit, the best first. Of two that fit equally, one that starts with the query in the same case
     * comes first, and otherwise they keep their order. An empty query fits all.
     */
    public static <T> List<Ranked<T>> rank(String query, Collection<T> items, Function<T, String> nameOf) {
        List<Ranked<T>> ranked = new ArrayList<>();
        for (T item : items) {
            match(query, nameOf.apply(item)).ifPresent(match -> ranked.add(new Ranked<>(item, match)));
        }
        ranked.sort(Comparator.<Ranked<T>, Match>comparing(Ranked::match)
                .thenComparing(each -> !nameOf.apply(each.item()).startsWith(query)));
        return ranked;
    }

    /** How a name fits a query, if it does. */
    public static Optional<Match> match(String query, String name) {
        if (query.isEmpty()) {
            return Optional.of(new Match(Match.Kind.PREFIX, 0, List.of()));
        }
        if (name.length() < query.length() * LEAST_SIMILARITY) {
            return Optional.empty();
        }
        // Where one text is spelt out in the other, their distance is the difference of their lengths.
        double share = (double) query.length() / name.length();
        int at = indexIgnoringCase(query, name);
        if (at == 0) {
            return Optional.of(new Match(Match.Kind.PREFIX, share, List.of(new Span(0, query.length()))));
        }
        List<Span> humps = CamelCaseMatcher.find(query, name);
        if (!humps.isEmpty()) {
            return Optional.of(new Match(Match.Kind.HUMPS, share, humps));
        }
        if (at > 0) {
            return Optional.of(new Match(Match.Kind.SUBSTRING, share, List.of(new Span(at, at + query.length()))));
        }
        double similarity = share < LEAST_SIMILARITY ? 0 : similarity(query, name);
        return similarity < LEAST_SIMILARITY
                ? Optional.empty()
                : Optional.of(new Match(Match.Kind.SIMILAR, similarity, List.of()));
    }

    private static int indexIgnoringCase(String query, String name) {
        for (int at = 0; at + query.length() <= name.length(); at++) {
            if (name.regionMatches(true, at, query, 0, query.length())) {
                return at;
            }
        }
        return -1;
    }

    private static double similarity(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return 1 - (double) row[b.length()] / Math.max(a.length(), b.length());
    }
}
