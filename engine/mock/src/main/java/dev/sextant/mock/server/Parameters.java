package dev.sextant.mock.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Request;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of GraphQL over HTTP, which the WebSocket protocols use too. */
final class Parameters {
    /** For the document, and again for the variables. */
    static final int MOST_BYTES = 16 << 20;

    private Parameters() {}

    static Request fromJson(String json) {
        return read(members(json, "The request"));
    }

    static Request fromUrl(UnaryOperator<@Nullable String> parameter) {
        Map<String, String> members = new HashMap<>();
        for (String name : List.of("query", "operationName", "variables", "extensions")) {
            String value = parameter.apply(name);
            if (value != null && !value.isEmpty()) {
                members.put(name, name.equals("query") || name.equals("operationName") ? Json.write(value) : value);
            }
        }
        return read(members);
    }

    /** The members of an object, each as JSON text. */
    static Map<String, String> members(String json, String what) {
        try {
            return Json.members(json);
        } catch (JsonException e) {
            throw invalid(what + " is not a JSON object. " + e.getMessage());
        }
    }

    static Refusal tooLarge(String what) {
        return new Refusal(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                what + " past the limit: 16 MB each for the document and the variables.");
    }

    private static Request read(Map<String, String> members) {
        object(members, "extensions");
        if (!(value(members, "query") instanceof String query)) {
            throw invalid("The request needs a \"query\", which is a string.");
        }
        Object name = value(members, "operationName");
        if (name != null && !(name instanceof String)) {
            throw invalid("\"operationName\" must be a string.");
        }
        if (query.getBytes(UTF_8).length > MOST_BYTES
                || members.getOrDefault("variables", "").getBytes(UTF_8).length > MOST_BYTES) {
            throw tooLarge("The request is");
        }
        return Request.of(query)
                .withOperationName("".equals(name) ? null : (String) name)
                .withVariables(object(members, "variables"));
    }

    private static Map<String, @Nullable Object> object(Map<String, String> members, String name) {
        Object value = value(members, name);
        if (value != null && !(value instanceof Map<?, ?>)) {
            throw invalid("\"" + name + "\" must be an object.");
        }
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> object.put(String.valueOf(key), member));
        }
        return object;
    }

    private static @Nullable Object value(Map<String, String> members, String name) {
        try {
            return Json.parse(members.getOrDefault(name, "null"));
        } catch (JsonException e) {
            throw invalid("\"" + name + "\" is not JSON. " + e.getMessage());
        }
    }

    private static Refusal invalid(String message) {
        return new Refusal(HttpStatus.BAD_REQUEST_400, message);
    }
}
