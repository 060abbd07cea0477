package dev.sextant.app.results.table;

import dev.sextant.client.json.JsonValue;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list in a result. A list nested in another is joined across all of its parents.
 *
 * @param keys what leads to it from {@code data}, without the indices of the lists on the way
 */
public record ResultList(List<String> keys) {
    /** The data as one row. */
    public static final ResultList DATA = new ResultList(List.of());

    /** How many items of each list are looked into for more lists. */
    private static final int SAMPLE = 200;

    private static final int MOST = 200;

    /** In the order of their use for a table. */
    private enum ItemKind {
        OBJECTS,
        NOTHING,
        ONE_ROW,
        SCALARS
    }

    private record ListSummary(ItemKind content, long size) {
        ListSummary and(ListSummary other) {
            boolean otherTells = content == ItemKind.NOTHING || other.content == ItemKind.OBJECTS;
            return new ListSummary(otherTells ? other.content : content, size + other.size);
        }
    }

    /** The lists of a response, the main one first: of those that hold objects the shallowest, then the longest. */
    public static List<ResultList> in(JsonValue response) {
        JsonValue data = response.get("data");
        Map<List<String>, ListSummary> found = new LinkedHashMap<>();
        if (data != null && data.size() > 0) {
            search(data, List.of(), found);
            found.put(List.of(), new ListSummary(ItemKind.ONE_ROW, 1));
        }
        return found.entrySet().stream()
                .sorted(Comparator.<Map.Entry<List<String>, ListSummary>, ItemKind>comparing(
                                each -> each.getValue().content())
                        .thenComparingInt(each -> each.getKey().size())
                        .thenComparingLong(each -> -each.getValue().size()))
                .map(each -> new ResultList(each.getKey()))
                .toList();
    }

    public String name() {
        return keys.isEmpty() ? "data" : String.join(".", keys);
    }

    public TableRows rowsIn(JsonValue response) {
        return TableRows.in(response, receiver -> walk(response.get("data"), keys, receiver));
    }

    /** Hands over the offsets of the items that some keys lead to, and returns false as soon as the receiver does. */
    static boolean walk(@Nullable JsonValue from, List<String> keys, IntPredicate receiver) {
        if (from == null || from.kind() == JsonValue.Kind.NULL) {
            return true;
        }
        if (from.kind() != JsonValue.Kind.ARRAY) {
            return keys.isEmpty()
                    ? receiver.test(from.start())
                    : walk(from.get(keys.get(0)), keys.subList(1, keys.size()), receiver);
        }
        for (JsonValue item : from.children()) {
            boolean isRow = keys.isEmpty() && item.kind() != JsonValue.Kind.ARRAY;
            if (!(isRow ? receiver.test(item.start()) : walk(item, keys, receiver))) {
                return false;
            }
        }
        return true;
    }

    private static void search(JsonValue value, List<String> keys, Map<List<String>, ListSummary> found) {
        boolean isList = value.kind() == JsonValue.Kind.ARRAY;
        if (isList && (found.size() < MOST || found.containsKey(keys))) {
            found.merge(keys, new ListSummary(contentOf(value), value.size()), ListSummary::and);
        }
        for (JsonValue child : value.children()) {
            if (isList && child.position() == SAMPLE) {
                return;
            }
            if (child.isContainer()) {
                search(
                        child,
                        isList
                                ? keys
                                : Stream.concat(keys.stream(), Stream.of(child.key()))
                                        .toList(),
                        found);
            }
        }
    }

    private static ItemKind contentOf(JsonValue list) {
        for (JsonValue item : list.children()) {
            if (item.kind() != JsonValue.Kind.NULL && item.kind() != JsonValue.Kind.ARRAY) {
                return item.kind() == JsonValue.Kind.OBJECT ? ItemKind.OBJECTS : ItemKind.SCALARS;
            }
        }
        return ItemKind.NOTHING;
    }
}
