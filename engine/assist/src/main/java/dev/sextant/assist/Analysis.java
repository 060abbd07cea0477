package dev.sextant.assist;

import dev.sextant.assist.internal.Carets;
import dev.sextant.assist.internal.PlaceholdersInStrings;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text, parsed and checked against a schema. Immutable, and to be had for any text, however half typed. */
public final class Analysis {
    private final @Nullable Schema schema;
    private final Parsed parsed;
    private final List<Diagnostic> diagnostics;

    private final SharedFragments shared;

    private Analysis(@Nullable Schema schema, Parsed parsed, SharedFragments shared, List<Diagnostic> diagnostics) {
        this.shared = shared;
        this.schema = schema;
        this.parsed = parsed;
        this.diagnostics = diagnostics;
    }

    /** Analyses a text. Without a schema, only its syntax is checked. */
    public static Analysis of(@Nullable Schema schema, String text) {
        return of(schema, Parser.parse(text), SharedFragments.NONE);
    }

    /** Analyses one of several files that share their fragments. */
    public static Analysis of(@Nullable Schema schema, Parsed parsed, SharedFragments shared) {
        List<Diagnostic> found = new ArrayList<>(
                schema == null || parsed.document().definitions().isEmpty()
                        ? parsed.diagnostics()
                        : shared.validate(schema, parsed));
        found.addAll(shared.twins(parsed));
        found.addAll(PlaceholdersInStrings.in(parsed));
        found.sort(Comparator.comparingInt(each -> each.locations().isEmpty()
                ? Integer.MAX_VALUE
                : each.locations().get(0).start()));
        return new Analysis(schema, parsed, shared, List.copyOf(found));
    }

    /** The fragments of other files that the text may spread. */
    public SharedFragments shared() {
        return shared;
    }

    /** The schema that the text was checked against. */
    public Optional<Schema> schema() {
        return Optional.ofNullable(schema);
    }

    /** The text with its tree and its comments. */
    public Parsed parsed() {
        return parsed;
    }

    /** The syntax errors and what validation found, in the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /**
     * The operation that a caret means: the one it is in, one that uses the fragment it is in, the one under the
     * comment it is in, or else the one before it. Empty only if the text has no operation.
     */
    public Optional<OperationDefinition> operationAt(int caret) {
        return Carets.operationAt(parsed, parsed.document().operations(), caret);
    }
}
