package dev.sextant.app.desktop.authoring.builder;

import java.util.ArrayList;
import java.util.List;
import javafx.collections.ObservableList;

/**
 * The few changes that lead from the lines on show to those of a fresh listing, so that a view keeps its place. A long
 * operation has thousands of lines, so they are compared off the UI thread.
 *
 * @param head how many lines at the start are of the same rows as before
 * @param tail how many at the end are
 * @param altered the indexes, in the fresh listing, of those among them that look different now
 */
record ListingDiff(BuilderListing fresh, int head, int tail, List<Integer> altered) {
    static ListingDiff of(List<BuilderLine> before, BuilderListing fresh) {
        List<BuilderLine> after = fresh.lines();
        int shorter = Math.min(before.size(), after.size());
        List<Integer> altered = new ArrayList<>();
        int head = 0;
        while (head < shorter && keeps(before.get(head), after, head, altered)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && keeps(before.get(before.size() - 1 - tail), after, after.size() - 1 - tail, altered)) {
            tail++;
        }
        return new ListingDiff(fresh, head, tail, altered);
    }

    void applyTo(ObservableList<BuilderLine> shown) {
        List<BuilderLine> lines = fresh.lines();
        // Adding first keeps the list from getting shorter than its scroll position in between.
        int stale = shown.size() - tail;
        shown.addAll(stale, lines.subList(head, lines.size() - tail));
        shown.remove(head, stale);
        altered.forEach(index -> shown.set(index, lines.get(index)));
    }

    /** Whether a line's row is at an index of the fresh lines. If it looks different there, the index is noted. */
    private static boolean keeps(BuilderLine old, List<BuilderLine> after, int index, List<Integer> altered) {
        BuilderLine now = after.get(index);
        boolean sameRow = old.path().equals(now.path());
        if (sameRow && !old.equals(now)) {
            altered.add(index);
        }
        return sameRow;
    }
}
