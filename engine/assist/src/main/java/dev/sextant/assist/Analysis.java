package dev.sextant.assist;

import dev.sextant.assist.internal.Carets;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.Validator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text, parsed and checked against a schema. Immutable, and to be had for any text, however half typed. */
public final class Analysis {
    private final @Nullable Schema schema;
    private final Parsed parsed;
    private final List<Diagnostic> diagnostics;

    private Analysis(@Nullable Schema schema, Parsed parsed, List<Diagnostic> diagnostics) {
        this.schema = schema;
        this.parsed = parsed;
        this.diagnostics = diagnostics;
    }

    /** Analyses a text. Without a schema, only its syntax is checked. */
    public static Analysis of(@Nullable Schema schema, String text) {
        Parsed parsed = Parser.parse(text);
        return new Analysis(
                schema,
                parsed,
                schema == null || parsed.document().definitions().isEmpty()
                        ? parsed.diagnostics()
                        : Validator.validate(schema, parsed, List.of()));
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
