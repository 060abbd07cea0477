package dev.sextant.core.error;

import dev.sextant.core.source.Location;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error as the specification's response format has it.
 *
 * @param message what went wrong
 * @param locations the places in the text that it concerns
 * @param path the response names and list indexes that lead to the failed field; empty for a request error
 * @param extensions anything else that the client should know
 */
public record GraphQLError(
        String message, List<Location> locations, List<Object> path, Map<String, @Nullable Object> extensions) {
    /** Copies the collections. */
    public GraphQLError {
        locations = List.copyOf(locations);
        path = List.copyOf(path);
        extensions = Collections.unmodifiableMap(new LinkedHashMap<>(extensions));
    }

    /** An error with a message and any number of places. */
    public static GraphQLError of(String message, Location... locations) {
        return new GraphQLError(message, List.of(locations), List.of(), Map.of());
    }

    /** This error with one more extension. */
    public GraphQLError withExtension(String key, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(extensions);
        more.put(key, value);
        return new GraphQLError(message, locations, path, more);
    }

    /** The entry of a response's {@code errors} list, ready to be written as JSON. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("message", message);
        if (!locations.isEmpty()) {
            map.put("locations", locations.stream().map(GraphQLError::toMap).toList());
        }
        if (!path.isEmpty()) {
            map.put("path", path);
        }
        if (!extensions.isEmpty()) {
            map.put("extensions", extensions);
        }
        return map;
    }

    private static Map<String, Object> toMap(Location location) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("line", location.line());
        map.put("column", location.column());
        return map;
    }

    /** The message, then each place with its source line and carets under it. */
    public String describe() {
        StringBuilder out = new StringBuilder(message);
        for (Location location : locations) {
            out.append('\n').append(location).append('\n').append(location.excerpt());
        }
        return out.toString();
    }
}
