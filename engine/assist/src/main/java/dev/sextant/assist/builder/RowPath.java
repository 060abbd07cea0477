package dev.sextant.assist.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Names a row in a way that outlasts edits to the text.
 *
 * @param steps from the root down, each as it is written: {@code query}, {@code fragment Parts}, {@code ships},
 *     {@code big: ships}, {@code first:}, {@code ... on Ferry} or {@code ...Parts}; a repeat ends in {@code #2}
 */
public record RowPath(List<String> steps) {
    /** Copies the list. */
    public RowPath {
        steps = List.copyOf(steps);
    }

    /** The path with these steps. */
    public static RowPath of(String... steps) {
        return new RowPath(List.of(steps));
    }

    /** How many rows are above this one; 0 for a root. */
    public int depth() {
        return steps.size() - 1;
    }

    /** The path of the row above; empty for a root. */
    public Optional<RowPath> parent() {
        return depth() < 1 ? Optional.empty() : Optional.of(new RowPath(steps.subList(0, depth())));
    }

    RowPath then(String step) {
        List<String> longer = new ArrayList<>(steps);
        longer.add(step);
        return new RowPath(longer);
    }

    @Override
    public String toString() {
        return String.join(" / ", steps);
    }
}
