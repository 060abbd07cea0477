package dev.sextant.app.results.table;

import dev.sextant.client.json.JsonValue;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of one row. Each object in it is read once, however many columns ask for its members. */
final class RowCells {
    /** An object with more members is searched for each column, so that it need not be held. */
    private static final int MOST_HELD = 20_000;

    private final JsonValue value;
    private @Nullable Map<String, RowCells> members;

    RowCells(JsonValue row) {
        value = row;
    }

    /** As {@link ResultColumn#in}. */
    @Nullable
    JsonValue under(ResultColumn column) {
        RowCells reached = this;
        for (String key : column.keys()) {
            if (reached == null || reached.value.kind() == JsonValue.Kind.NULL) {
                break;
            }
            reached = reached.member(key);
        }
        return reached == null || column.keys().isEmpty() ? column.in(value) : reached.value;
    }

    private @Nullable RowCells member(String key) {
        if (members == null) {
            members = new HashMap<>();
            if (value.kind() == JsonValue.Kind.OBJECT && value.size() <= MOST_HELD) {
                for (JsonValue member : value.children()) {
                    members.putIfAbsent(member.key(), new RowCells(member));
                }
            }
        }
        return members.get(key);
    }
}
