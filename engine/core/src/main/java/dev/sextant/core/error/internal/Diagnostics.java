package dev.sextant.core.error.internal;

import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import java.util.ArrayList;
import java.util.List;

/** Applies the limit on diagnostics for one document. */
public final class Diagnostics {
    private Diagnostics() {}

    /** The first {@link Diagnostic#LIMIT} findings and, if there are more, a note at the first one left out. */
    public static List<Diagnostic> limited(List<Diagnostic> all) {
        if (all.size() <= Diagnostic.LIMIT) {
            return List.copyOf(all);
        }
        List<Diagnostic> shown = new ArrayList<>(all.subList(0, Diagnostic.LIMIT));
        List<Diagnostic> rest = all.subList(Diagnostic.LIMIT, all.size());
        Severity severity = rest.stream().anyMatch(Diagnostic::isError) ? Severity.ERROR : Severity.WARNING;
        String note = "There are more problems; only the first 1,000 are shown.";
        shown.add(
                new Diagnostic(severity, Diagnostic.TOO_MANY, note, rest.get(0).locations(), List.of()));
        return List.copyOf(shown);
    }
}
