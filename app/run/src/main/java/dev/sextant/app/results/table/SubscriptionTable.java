package dev.sextant.app.results.table;

import dev.sextant.client.Request;
import dev.sextant.client.json.JsonValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each event, whose columns must be fixed before the second event is known. They are the fields
 * that the operation selects. The first event adds what a selection cannot tell: lists, and the keys of a JSON scalar.
 */
public final class SubscriptionTable {
    private final List<ResultColumn> columns;
    private final ColumnKey root = new ColumnKey();

    /** The columns as a tree. */
    private static final class ColumnKey {
        final Map<String, ColumnKey> members = new HashMap<>();
        boolean isColumn;
    }

    public SubscriptionTable(Request request, JsonValue firstResponse) {
        columns = ColumnFinder.of(ResultList.DATA.rowsIn(firstResponse), SelectedKeys.of(request));
        for (ResultColumn column : columns) {
            ColumnKey reached = root;
            for (String key : column.keys()) {
                reached = reached.members.computeIfAbsent(key, any -> new ColumnKey());
            }
            reached.isColumn = true;
        }
    }

    public List<ResultColumn> columns() {
        return columns;
    }

    /** An event's row. Where a column leads through a list, its cell lists what each item has there. */
    public TableRows rowOf(JsonValue response) {
        TableRows plain = ResultList.DATA.rowsIn(response);
        return new TableRows() {
            @Override
            public void forEach(IntPredicate receiver) {
                plain.forEach(receiver);
            }

            @Override
            public JsonValue row(int handle) {
                return plain.row(handle);
            }

            @Override
            public Function<ResultColumn, @Nullable JsonValue> cells(int handle) {
                Function<ResultColumn, @Nullable JsonValue> direct = plain.cells(handle);
                return column -> {
                    JsonValue cell = direct.apply(column);
                    return cell != null || column.keys().isEmpty() ? cell : project(row(handle), column.keys());
                };
            }
        };
    }

    /** Hands over the dotted path of each value of an event that is in no cell. */
    public void forEachWithoutColumn(JsonValue response, Consumer<String> receiver) {
        JsonValue data = response.get("data");
        if (data != null) {
            search(data, root, "", receiver);
        }
    }

    private static void search(JsonValue value, @Nullable ColumnKey key, String path, Consumer<String> receiver) {
        if (value.kind() == JsonValue.Kind.NULL || (key != null && key.isColumn)) {
            return;
        }
        if (key == null || !value.isContainer()) {
            receiver.accept(path);
            return;
        }
        for (JsonValue child : value.children()) {
            if (value.kind() == JsonValue.Kind.ARRAY) {
                search(child, key, path, receiver);
            } else {
                search(child, key.members.get(child.key()), (path.isEmpty() ? "" : path + ".") + child.key(), receiver);
            }
        }
    }

    private static @Nullable JsonValue project(@Nullable JsonValue from, List<String> keys) {
        if (from == null || keys.isEmpty()) {
            return from;
        }
        if (from.kind() != JsonValue.Kind.ARRAY) {
            return project(from.get(keys.get(0)), keys.subList(1, keys.size()));
        }
        ByteArrayOutputStream list = new ByteArrayOutputStream();
        list.write('[');
        try {
            for (JsonValue item : from.children()) {
                if (item.position() > 0) {
                    list.write(',');
                }
                JsonValue cell = project(item, keys);
                (cell == null ? JsonValue.of("null") : cell).writeTo(list, false);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        list.write(']');
        return JsonValue.of(list.toByteArray());
    }
}
