package dev.sextant.assist.internal;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.source.Location;
import java.util.List;
import java.util.regex.Pattern;

/** Finds {@code {{name}}} in a document's strings. Other tools fill it there, but Sextant fills only the variables. */
public final class PlaceholdersInStrings {
    public static final String RULE = "PlaceholderInString";

    private static final String NAME = "[\\p{L}\\d_][\\p{L}\\d_.-]*+";
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{\\{ *+(?:env\\." + NAME + ":[^{}\"\\n]*+|" + NAME + ") *+}}");

    private PlaceholdersInStrings() {}

    /** A warning for each string in an argument that holds one. */
    public static List<Diagnostic> in(Parsed parsed) {
        if (!parsed.source().text().contains("{{")) {
            return List.of();
        }
        return Nodes.under(parsed.document(), Argument.class).stream()
                .flatMap(argument -> Nodes.under(argument, StringValue.class).stream())
                .flatMap(string -> PLACEHOLDER
                        .matcher(string.value())
                        .results()
                        .limit(1)
                        .map(found -> new Diagnostic(
                                Severity.WARNING,
                                RULE,
                                found.group()
                                        + " is sent as it is: placeholders are filled in variables, not in GraphQL text."
                                        + " Turn the value into a variable.",
                                List.of(new Location(parsed.source(), string.start(), string.end())),
                                List.of())))
                .limit(Diagnostic.LIMIT)
                .toList();
    }
}
