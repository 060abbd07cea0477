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
    static String describe(String severity, GraphQLError finding, String origin) {
        var text = new StringBuilder(headline(severity, finding, origin));
        List<Location> places = finding.locations();
        for (int i = 0; i < places.size(); i++) {
            if (i > 0) {
                text.append('\n').append(places.get(i)).append(": and here");
            }
            text.append('\n').append(places.get(i).excerpt());
        }
        return Terminal.printable(text.toString());
    }

    /** Mentions a schema's warnings briefly, for the commands whose job is something else. */
    static void warnOfSchema(LoadedApi api, Terminal terminal) {
        List<GraphQLError> flaws = api.warnings();
        flaws.stream()
                .limit(WARNINGS_SHOWN)
                .forEach(flaw ->
                        terminal.note(headline("warning", flaw, api.target().name())));
        if (flaws.size() > WARNINGS_SHOWN) {
            terminal.note("The schema has " + flaws.size() + " warnings in all; \"sextant schema\" lists them.");
        }
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String headline(String severity, GraphQLError finding, String origin) {
        String place = finding.locations().isEmpty()
                ? origin
                : finding.locations().get(0).toString();
        return place + ": " + severity + ": " + finding.message();
    }
}
