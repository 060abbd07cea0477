package dev.sextant.core.error;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
    private static final int MOST = 3;

    private Suggestions() {}

    private record Match(String name, int distance) {}

    /** Up to three of the names that are close to the input, the closest first. Case is ignored, and a swap of two letters is one slip. */
    public static List<String> closest(String input, Collection<String> names) {
        String wanted = input.toLowerCase(Locale.ROOT);
        int tolerance = Math.min(input.length() * 2 / 5 + 1, 8);
        List<Match> matches = new ArrayList<>();
        for (String name : names) {
            if (!name.equals(input) && Math.abs(name.length() - input.length()) <= tolerance) {
                int distance = distance(wanted, name.toLowerCase(Locale.ROOT), tolerance);
                if (distance <= tolerance && distance < Math.max(name.length(), input.length())) {
                    matches.add(new Match(name, distance));
                }
            }
        }
        matches.sort(Comparator.comparingInt(Match::distance).thenComparing(Match::name));
        // Next to a near hit, far ones are only noise.
        return matches.stream()
                .filter(match -> match.distance() <= matches.get(0).distance() * 3 / 2)
                .map(Match::name)
                .distinct()
                .limit(MOST)
                .toList();
    }

    /** The optimal string alignment distance, or anything above the tolerance once it is sure to be above it. */
    private static int distance(String a, String b, int tolerance) {
        int far = tolerance + 1;
        int[][] rows = new int[3][b.length() + 2];
        for (int j = 0; j <= b.length(); j++) {
            rows[0][j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i - 1) % 3];
            int from = Math.max(1, i - tolerance);
            int to = Math.min(b.length(), i + tolerance);
            if (from > to) {
                return far;
            }
            row[from - 1] = from == 1 ? i : far;
            row[to + 1] = far;
            int best = far;
            for (int j = from; j <= to; j++) {
                int cost = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(above[j - 1] + cost, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
                }
                best = Math.min(best, row[j]);
            }
            if (best > tolerance) {
                return far;
            }
        }
        return Math.abs(a.length() - b.length()) > tolerance ? far : rows[a.length() % 3][b.length()];
    }
}
