package dev.sextant.app.results.table;

import dev.sextant.client.json.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param keys what leads from a row to its cell; none if the row itself is the cell
 * @param numeric whether it has numbers, and nothing else but nulls
 */
public record ResultColumn(String name, List<String> keys, boolean numeric) {
    /** The cell of a row: the null that stands in for an object on the way, or Java's null if a key is missing. */
    public @Nullable JsonValue in(JsonValue row) {
        JsonValue reached = row;
        for (int i = 0; i < keys.size() && reached != null && reached.kind() != JsonValue.Kind.NULL; i++) {
            reached = reached.get(keys.get(i));
        }
        return keys.isEmpty() && row.kind() == JsonValue.Kind.OBJECT ? null : reached;
    }
}
