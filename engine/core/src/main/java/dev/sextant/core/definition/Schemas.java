package dev.sextant.core.definition;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import dev.sextant.core.validation.SchemaValidator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Makes and prints schemas. Loading is lenient, because real schemas break the specification: wherever the meaning is
 * clear the result is a success, and its errors are warnings. That includes SDL in the
 * {@linkplain Parser#parseLegacySdl old syntax}. To refuse such schemas, use {@link Result#strict}.
 */
public final class Schemas {
    /** The {@code code} extension of the error for an introspection result whose query asked for too few levels of {@code ofType}. */
    public static final String TYPE_TOO_DEEP = "TYPE_TOO_DEEP";

    private Schemas() {}

    /**
     * A schema defined in code, with its resolvers.
     *
     * @throws GraphQLException with every problem, if the schema breaks the specification
     */
    public static Schema define(Consumer<SchemaBuilder> definition) {
        SchemaBuilder builder = new SchemaBuilder();
        definition.accept(builder);
        Document document = builder.document();
        Schema schema = Schema.unchecked(document).wire(builder::bind);
        List<GraphQLError> problems = problems(document, schema);
        if (!problems.isEmpty()) {
            throw new GraphQLException(problems);
        }
        return schema;
    }

    /** The schema in an SDL text; a failure if that has syntax errors or no types. */
    public static Result<Schema> fromSdl(String text) {
        return fromSdl(List.of(Source.of(text)));
    }

    /** The schema that several SDL sources make together; a failure if any has syntax errors, or none has types. */
    public static Result<Schema> fromSdl(List<Source> sources) {
        List<Definition> definitions = new ArrayList<>();
        List<GraphQLError> syntaxErrors = new ArrayList<>();
        List<GraphQLError> warnings = new ArrayList<>();
        for (Source source : sources) {
            Result<Document> parsed = Parser.parseLegacySdl(source);
            if (parsed.isSuccess()) {
                definitions.addAll(parsed.orThrow().definitions());
                warnings.addAll(parsed.errors());
            } else {
                syntaxErrors.addAll(parsed.errors());
            }
        }
        return syntaxErrors.isEmpty()
                ? new Result.Success<>(Document.of(definitions), warnings).flatMap(Schemas::fromDocument)
                : new Result.Failure<>(syntaxErrors);
    }

    /**
     * The schema in an introspection result, given as plain maps and lists: a whole response, its {@code data}, or the value
     * of {@code __schema}.
     */
    public static Result<Schema> fromIntrospection(Map<String, ?> result) {
        return IntrospectionReader.read(result).flatMap(Schemas::fromDocument);
    }

    /** The schema of a document's type system definitions, ignoring its operations; a failure if it has no types. */
    public static Result<Schema> fromDocument(Document document) {
        if (document.definitions(TypeDefinition.class).isEmpty()) {
            boolean operations =
                    !document.definitions(ExecutableDefinition.class).isEmpty();
            return Result.failure(GraphQLError.of(
                    operations
                            ? "This holds operations, not a schema: it defines no types."
                            : "This is not a schema: it defines no types."));
        }
        Schema schema = Schema.unchecked(document);
        return new Result.Success<>(schema, problems(document, schema));
    }

    /** A schema as SDL nodes: each type once, with its extensions and applied directives, and nothing that is built in. */
    public static Document toDocument(Schema schema) {
        return SchemaDocument.of(schema);
    }

    /** The text of {@link #toDocument}, ending with a line break. */
    public static String toSdl(Schema schema) {
        return Printer.print(toDocument(schema)) + "\n";
    }

    private static List<GraphQLError> problems(Document document, Schema schema) {
        return SchemaValidator.validate(document, schema).stream()
                .map(Diagnostic::toError)
                .toList();
    }
}
