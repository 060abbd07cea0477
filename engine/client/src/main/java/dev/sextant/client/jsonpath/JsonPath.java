package dev.sextant.client.jsonpath;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A JSONPath query, such as {@code $.data.ships[?@.flag == 'NO'].name}. Immutable. */
public final class JsonPath {
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_][A-Za-z_0-9]*");

    private final Query query;

    private JsonPath(Query query) {
        this.query = query;
    }

    /**
     * Reads a query.
     *
     * @throws ClientException if it is not one, or if it compares a query that can match several values; the message
     *     has the column
     */
    public static JsonPath parse(String text) {
        return new JsonPath(new PathParser(text.stripLeading()).whole());
    }

    /** The query that selects just the value to which some keys and positions lead. */
    public static String textOf(List<?> path) {
        StringBuilder text = new StringBuilder("$");
        for (Object step : path) {
            boolean plain =
                    step instanceof String name && PLAIN_NAME.matcher(name).matches();
            text.append(plain ? "." + step : "[" + Json.write(step) + "]");
        }
        return text.toString();
    }

    /**
     * Hands over the matches in order, until the receiver returns false.
     *
     * @throws ClientException if a regular expression overflows the stack on a long string
     */
    public void select(JsonValue root, Predicate<JsonValue> receiver) {
        query.select(root, root, receiver);
    }

    /** The first match. */
    public Optional<JsonValue> first(JsonValue root) {
        return query.take(root, root, 1).stream().findFirst();
    }
}
