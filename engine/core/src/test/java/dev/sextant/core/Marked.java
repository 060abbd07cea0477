package dev.sextant.core;

import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.source.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A text in which {@code ‸} marks places. */
public record Marked(String text, List<Integer> offsets) {
    public static Marked of(String marked) {
        List<Integer> offsets = new ArrayList<>();
        for (int at = marked.indexOf('‸'); at >= 0; at = marked.indexOf('‸', at + 1)) {
            offsets.add(at - offsets.size());
        }
        return new Marked(marked.replace("‸", ""), offsets);
    }

    /** The text with a mark at each place of the diagnostics. */
    public static String show(String text, List<Diagnostic> diagnostics) {
        StringBuilder out = new StringBuilder(text);
        diagnostics.stream()
                .flatMap(diagnostic -> diagnostic.locations().stream())
                .filter(place -> place.source().text().equals(text))
                .map(Location::start)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEach(offset -> out.insert((int) offset, '‸'));
        return out.toString();
    }
}
