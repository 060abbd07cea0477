package dev.sextant.client;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document, the operation in it to run, and its variables. Immutable. */
public final class Request {
    private final String document;
    private final @Nullable String operationName;
    private final Map<String, @Nullable Object> variables;

    private Request(String document, @Nullable String operationName, Map<String, @Nullable Object> variables) {
        this.document = document;
        this.operationName = operationName;
        this.variables = variables;
    }

    /** A request for the document's only operation, without variables. */
    public static Request of(String document) {
        return new Request(document, null, Map.of());
    }

    /** Picks an operation by name; null stands for the only one. */
    public Request withOperationName(@Nullable String name) {
        return new Request(document, name, variables);
    }

    /** Sets the variables: maps, lists, strings, numbers, booleans and nulls. */
    public Request withVariables(Map<String, ? extends @Nullable Object> values) {
        return new Request(document, operationName, Collections.unmodifiableMap(new LinkedHashMap<>(values)));
    }

    /** The GraphQL text. Lines and columns in a response's errors refer to it. */
    public String document() {
        return document;
    }

    /** The operation to run, if one was picked. */
    public Optional<String> operationName() {
        return Optional.ofNullable(operationName);
    }

    /** The variables, in the order given. */
    public Map<String, @Nullable Object> variables() {
        return variables;
    }

    /** The request as GraphQL over HTTP spells it, without the keys that would be empty. */
    public Map<String, Object> toMap() {
        var map = new LinkedHashMap<String, Object>();
        map.put("query", document);
        if (operationName != null) {
            map.put("operationName", operationName);
        }
        if (!variables.isEmpty()) {
            map.put("variables", variables);
        }
        return map;
    }
}
