package dev.sextant.core.language;

import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects syntax errors, and keeps quiet about those that follow from one before: after an error, a few tokens have to
 * parse well before the next is believed.
 */
final class SyntaxErrors {
    private static final int TOKENS_TO_RECOVER = 3;

    private final Source source;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Diagnostic> firstOfEachDefinition = new ArrayList<>();
    private boolean definitionReported;
    private int count;
    private int countAtDefinition;
    private int goodTokens = TOKENS_TO_RECOVER;

    SyntaxErrors(Source source) {
        this.source = source;
    }

    /** The errors to show. Where brackets do not add up, nothing after a definition's first error can be trusted. */
    List<Diagnostic> diagnostics(boolean bracketsAddUp) {
        return bracketsAddUp ? diagnostics : firstOfEachDefinition;
    }

    /** How many errors there were so far, reported or not. A node during which this grows is damaged. */
    int count() {
        return count;
    }

    void tokenAccepted() {
        goodTokens++;
    }

    void definitionStarted() {
        countAtDefinition = count;
        definitionReported = false;
    }

    /** Whether an error now would get a diagnostic. */
    boolean isListening() {
        return goodTokens >= TOKENS_TO_RECOVER && diagnostics.size() <= Diagnostic.LIMIT;
    }

    /** Whether the current definition has had an error, which may well have put its brackets out of step. */
    boolean isDefinitionDamaged() {
        return count > countAtDefinition;
    }

    void report(Flaw flaw) {
        if (isListening()) {
            insist(flaw);
        } else {
            passOver();
        }
    }

    /** Reports an error that cannot be the echo of another. */
    void insist(Flaw flaw) {
        if (diagnostics.size() <= Diagnostic.LIMIT) {
            Location place = new Location(source, flaw.start(), flaw.end());
            List<String> suggestions = flaw.replacement() == null ? List.of() : List.of(flaw.replacement());
            Diagnostic error =
                    new Diagnostic(Severity.ERROR, Diagnostic.SYNTAX, flaw.message(), List.of(place), suggestions);
            diagnostics.add(error);
            if (!definitionReported) {
                firstOfEachDefinition.add(error);
            }
            definitionReported = true;
        }
        passOver();
    }

    /** Notes an error without a diagnostic. */
    void passOver() {
        count++;
        goodTokens = 0;
    }
}
