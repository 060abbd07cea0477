package dev.sextant.assist.fix;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.refactor.internal.Fragments;
import dev.sextant.assist.refactor.internal.Parameters;
import dev.sextant.assist.text.Span;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the quick fixes and refactorings for a place in a document. */
public final class Fixes {
    private Fixes() {}

    /**
     * The changes for a selection or a caret, the best first: fixes of the problems there, the innermost first, or
     * else of those that start on its line; then refactorings.
     *
     * @param json the variables, which some changes edit too
     */
    public static List<Fix> at(Analysis analysis, String json, Span range) {
        Parsed parsed = analysis.parsed();
        Schema schema = analysis.schema().orElse(null);
        List<Fix> fixes = new ArrayList<>();
        for (Diagnostic problem : problemsAt(analysis, range.start())) {
            if (problem.rule().equals(Diagnostic.SYNTAX)) {
                fixes.addAll(CharacterFixes.of(parsed, problem, range.start()));
            } else if (schema != null) {
                new Problem(schema, parsed, json, problem).fixes().forEach(fixes::add);
            }
        }
        if (schema != null) {
            int caret = range.start();
            add(fixes, "Turn the value into a variable", Parameters.toVariable(schema, parsed, json, caret));
            add(fixes, "Replace the variable with its value", Parameters.toLiteral(schema, parsed, json, caret));
            add(
                    fixes,
                    "Inline the fragment",
                    Fragments.inline(schema, parsed, caret).map(Rewrite::of));
            add(
                    fixes,
                    "Extract a fragment",
                    Fragments.extract(schema, parsed, range).map(Rewrite::of));
        }
        Set<String> titles = new HashSet<>();
        return fixes.stream().filter(fix -> titles.add(fix.title())).toList();
    }

    private static void add(List<Fix> fixes, String title, Optional<Rewrite> rewrite) {
        rewrite.ifPresent(found -> fixes.add(new Fix(title, Fix.Kind.REFACTORING, found)));
    }

    private static List<Diagnostic> problemsAt(Analysis analysis, int caret) {
        int line = new Location(analysis.parsed().source(), caret, caret).line();
        List<Diagnostic> placed = analysis.diagnostics().stream()
                .filter(problem -> !problem.locations().isEmpty())
                .toList();
        List<Diagnostic> here = placed.stream()
                .filter(problem -> places(problem).anyMatch(place -> place.start() <= caret && caret <= place.end()))
                .sorted(Comparator.comparingInt(
                        problem -> first(problem).end() - first(problem).start()))
                .toList();
        if (!here.isEmpty()) {
            return here;
        }
        // A minified document has all its problems on one line.
        return placed.stream()
                .filter(problem -> first(problem).line() == line)
                .sorted(Comparator.comparingInt(
                        problem -> Math.abs(first(problem).start() - caret)))
                .limit(1)
                .toList();
    }

    /** The second place of an undefined variable is its whole operation, which is not where the problem is. */
    private static Stream<Location> places(Diagnostic problem) {
        return problem.locations().stream().limit(problem.rule().equals("NoUndefinedVariables") ? 1 : Long.MAX_VALUE);
    }

    private static Location first(Diagnostic problem) {
        return problem.locations().get(0);
    }
}
