package dev.sextant.core.validation;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.internal.Diagnostics;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.operation.OperationIndex;
import dev.sextant.core.validation.internal.operation.OperationRules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Validates operations and fragments. Findings come in the order of their places. In a document with syntax errors all
 * that was understood is checked, but nothing is reported as missing or unused that the error may have swallowed.
 */
public final class Validator {
    private Validator() {}

    /** Validates a document that stands alone, as a server would. */
    public static List<Diagnostic> validate(Schema schema, Document document) {
        return Diagnostics.limited(check(new OperationIndex(schema, document, List.of(), false), true));
    }

    /**
     * As {@link #validate(Schema, Document)}, but nothing is suggested for an unknown name. A suggestion compares the name
     * with all that could stand in its place, which is slow where many documents fail on a large schema.
     */
    public static List<Diagnostic> validateWithoutSuggestions(Schema schema, Document document) {
        return Diagnostics.limited(check(new OperationIndex(schema, document, List.of(), false), false));
    }

    /**
     * The syntax errors and findings of one file among several. A fragment that it spreads without defining is looked up in
     * the shared ones, whose own faults are left to their files; and if it has only fragments, they are not unused. A
     * finding may have places in a shared fragment, but the first is in this file.
     */
    public static List<Diagnostic> validate(Schema schema, Parsed file, Collection<FragmentDefinition> shared) {
        Document document = file.document();
        if (file.diagnostics().size() > Diagnostic.LIMIT) {
            return file.diagnostics();
        }
        List<Diagnostic> all = new ArrayList<>(file.diagnostics());
        for (Diagnostic found : check(
                new OperationIndex(
                        schema, document, shared, document.operations().isEmpty()),
                true)) {
            List<Location> places = new ArrayList<>(found.locations());
            places.sort(Comparator.comparing(place -> !place.source().equals(file.source())));
            all.add(new Diagnostic(found.severity(), found.rule(), found.message(), places, found.suggestions()));
        }
        all.sort(Findings.BY_PLACE);
        return Diagnostics.limited(all);
    }

    /** The opt-in rule {@code NoSchemaIntrospection}, for a server that hides its schema: an error for each field that reveals it. */
    public static List<Diagnostic> findIntrospection(Schema schema, Document document) {
        return Diagnostics.limited(
                Findings.of(OperationRules.NO_INTROSPECTION, new OperationIndex(schema, document, List.of(), false)));
    }

    private static List<Diagnostic> check(OperationIndex index, boolean suggests) {
        List<Diagnostic> found = Findings.of(OperationRules.ALL, index, suggests);
        found.sort(Findings.BY_PLACE);
        return found;
    }
}
