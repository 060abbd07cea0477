package dev.sextant.core.differential;

import dev.sextant.core.error.Diagnostic;
import java.util.stream.Collectors;

/** Our answers, in the form of the oracle's. */
final class Answers {
    private Answers() {}

    /** A diagnostic as the oracle writes one: its rule, then the line and column of each place. */
    static String finding(Diagnostic diagnostic) {
        return diagnostic.rule() + places(diagnostic);
    }

    static String places(Diagnostic diagnostic) {
        return diagnostic.locations().stream()
                .map(place -> " " + place.line() + ":" + place.column())
                .collect(Collectors.joining());
    }
}
