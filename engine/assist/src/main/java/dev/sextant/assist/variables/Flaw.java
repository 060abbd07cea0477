package dev.sextant.assist.variables;

import dev.sextant.assist.text.Span;
import dev.sextant.core.error.Severity;
import java.util.List;

/**
 * A problem in the variables.
 *
 * @param span the key or value that is wrong, or the brace of the object that lacks one
 * @param severity a key that is not used is only a warning
 * @param message what is wrong, and what to do
 * @param replacements what may have been meant in the range, as JSON, the best first
 */
public record Flaw(Span span, Severity severity, String message, List<String> replacements) {
    /** Copies the list. */
    public Flaw {
        replacements = List.copyOf(replacements);
    }
}
