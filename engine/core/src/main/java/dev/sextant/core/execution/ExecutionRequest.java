package dev.sextant.core.execution;

import dev.sextant.core.ast.Document;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.metadata.Key;
import dev.sextant.core.metadata.Metadata;
import dev.sextant.core.source.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What to execute. Immutable: each {@code with} method gives a new request. */
public final class ExecutionRequest {
    private final Supplier<Result<Document>> document;
    private final @Nullable String operationName;
    private final Map<String, @Nullable Object> variables;
    private final Metadata context;

    private ExecutionRequest(
            Supplier<Result<Document>> document,
            @Nullable String operationName,
            Map<String, @Nullable Object> variables,
            Metadata context) {
        this.document = document;
        this.operationName = operationName;
        this.variables = variables;
        this.context = context;
    }

    /** A request for a text. */
    public static ExecutionRequest of(String text) {
        return of(Source.of(text));
    }

    /** A request for a text with a name. */
    public static ExecutionRequest of(Source source) {
        return new ExecutionRequest(() -> Parser.parse(source).toResult(), null, Map.of(), Metadata.EMPTY);
    }

    /** A request for a document that was parsed or built before. */
    public static ExecutionRequest of(Document document) {
        Result<Document> sound = document.origin().isDamaged()
                ? Result.failure(GraphQLError.of("The document has syntax errors."))
                : Result.success(document);
        return new ExecutionRequest(() -> sound, null, Map.of(), Metadata.EMPTY);
    }

    /** Chooses the operation, which a document with several needs. Null chooses the only one. */
    public ExecutionRequest withOperationName(@Nullable String name) {
        return new ExecutionRequest(document, name, variables, context);
    }

    /** Sets the variables, as JSON would give them: maps, lists, strings, numbers, booleans and null. */
    public ExecutionRequest withVariables(Map<String, ? extends @Nullable Object> values) {
        return new ExecutionRequest(document, operationName, new LinkedHashMap<>(values), context);
    }

    /** Adds a value that resolvers can get from their context. */
    public <T> ExecutionRequest withContext(Key<T> key, T value) {
        return new ExecutionRequest(document, operationName, variables, context.with(key, value));
    }

    Result<Document> document() {
        return document.get();
    }

    @Nullable
    String operationName() {
        return operationName;
    }

    Map<String, @Nullable Object> variables() {
        return variables;
    }

    Metadata context() {
        return context;
    }
}
