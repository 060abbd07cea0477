package dev.sextant.core.error;

import dev.sextant.core.source.Location;
import java.util.List;
import java.util.Map;

/**
 * A finding in GraphQL text.
 *
 * @param severity how much it matters
 * @param rule {@link #SYNTAX}, or the name of the rule that fired, such as {@code FieldsOnCorrectType}
 * @param message what is wrong and, where possible, what to do
 * @param locations the places involved; empty if the nodes were not parsed from text
 * @param suggestions what was probably meant instead of a misspelt name or character, the best first
 */
public record Diagnostic(
        Severity severity, String rule, String message, List<Location> locations, List<String> suggestions) {
    /** The rule of syntax errors. */
    public static final String SYNTAX = "Syntax";

    /** The rule of the note that follows the first {@link #LIMIT} findings when there are more. */
    public static final String TOO_MANY = "TooManyProblems";

    /** The most findings that are reported for one document. */
    public static final int LIMIT = 1000;

    /** Copies the lists. */
    public Diagnostic {
        locations = List.copyOf(locations);
        suggestions = List.copyOf(suggestions);
    }

    /** Whether the severity is {@link Severity#ERROR}. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** This finding as an error of a response, with the rule in its extensions. */
    public GraphQLError toError() {
        return new GraphQLError(message, locations, List.of(), Map.of("rule", rule));
    }

    /** The message, then each place with its source line. */
    public String describe() {
        return toError().describe();
    }
}
