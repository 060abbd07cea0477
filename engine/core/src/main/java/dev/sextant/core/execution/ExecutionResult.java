package dev.sextant.core.execution;

import dev.sextant.core.error.GraphQLError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A response.
 *
 * @param executed false if the request was refused before any field ran, so that the response has no {@code data} entry
 * @param data the fields' values as maps, lists and scalars, in the order of the operation; null if it was refused, or a null reached the root
 * @param errors the errors, in the order in which they happened
 */
public record ExecutionResult(
        boolean executed, @Nullable Map<String, @Nullable Object> data, List<GraphQLError> errors) {
    /** Copies the errors. */
    public ExecutionResult {
        errors = List.copyOf(errors);
    }

    /** The response in the specification's format, ready to be written as JSON. */
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        if (!errors.isEmpty()) {
            map.put("errors", errors.stream().map(GraphQLError::toMap).toList());
        }
        if (executed) {
            map.put("data", data);
        }
        return map;
    }
}
