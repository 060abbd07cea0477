package dev.sextant.client;

import dev.sextant.client.json.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a response's {@code errors}. Whatever a server left out or misshaped is empty here, and still in the
 * response's body.
 *
 * @param message the server's words
 * @param locations places in the request's document
 * @param path response names and list indices that lead to the field that failed
 * @param extensions whatever else the server had to say
 */
public record ResponseError(
        String message, List<Position> locations, List<Object> path, Map<String, @Nullable Object> extensions) {

    /** A line and a column, both counted from 1. */
    public record Position(int line, int column) {}

    static ResponseError from(@Nullable Object entry) {
        if (!(entry instanceof Map<?, ?> error)) {
            return new ResponseError(textOf(entry), List.of(), List.of(), Map.of());
        }
        var locations = new ArrayList<Position>();
        for (Object location : listOf(error.get("locations"))) {
            if (location instanceof Map<?, ?> place
                    && place.get("line") instanceof Integer line
                    && place.get("column") instanceof Integer column
                    && line > 0
                    && column > 0) {
                locations.add(new Position(line, column));
            }
        }
        var extensions = new LinkedHashMap<String, @Nullable Object>();
        if (error.get("extensions") instanceof Map<?, ?> given) {
            given.forEach((key, value) -> extensions.put(String.valueOf(key), value));
        }
        return new ResponseError(
                textOf(error.get("message") == null ? error : error.get("message")),
                List.copyOf(locations),
                listOf(error.get("path")),
                Collections.unmodifiableMap(extensions));
    }

    private static String textOf(@Nullable Object value) {
        return value instanceof String text ? text : Json.write(value);
    }

    private static List<Object> listOf(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().filter(Objects::nonNull).map(Object.class::cast).toList()
                : List.of();
    }
}
