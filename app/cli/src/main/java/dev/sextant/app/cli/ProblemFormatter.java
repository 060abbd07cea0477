package dev.sextant.app.cli;

import dev.sextant.app.run.LoadedApi;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.source.Location;
import java.util.List;

/** Writes problems as compilers do, so that editors and CI logs link them to their location. */
final class ProblemFormatter {
    private static final int WARNINGS_SHOWN = 3;

    private ProblemFormatter() {}

    /** The headline, then each location with its source line. Without a location, the origin is printed. */
    static String describe(String severity, GraphQLError problem, String origin) {
        var text = new StringBuilder(headline(severity, problem, origin));
        List<Location> locations = problem.locations();
        for (int i = 0; i < locations.size(); i++) {
            if (i > 0) {
                text.append('\n').append(locations.get(i)).append(": and here");
            }
            text.append('\n').append(locations.get(i).excerpt());
        }
        return Terminal.printable(text.toString());
    }

    /** Mentions a schema's warnings briefly, for the commands whose job is something else. */
    static void warnOfSchema(LoadedApi api, Terminal terminal) {
        List<GraphQLError> schemaWarnings = api.warnings();
        schemaWarnings.stream()
                .limit(WARNINGS_SHOWN)
                .forEach(warning ->
                        terminal.note(headline("warning", warning, api.target().name())));
        if (schemaWarnings.size() > WARNINGS_SHOWN) {
            terminal.note(
                    "The schema has " + schemaWarnings.size() + " warnings in all; \"sextant schema\" lists them.");
        }
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String headline(String severity, GraphQLError problem, String origin) {
        String place = problem.locations().isEmpty()
                ? origin
                : problem.locations().get(0).toString();
        return place + ": " + severity + ": " + problem.message();
    }
}
