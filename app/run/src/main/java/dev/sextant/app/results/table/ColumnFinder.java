package dev.sextant.app.results.table;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the columns of some rows: each key that any row has, in the order met, with nested objects dotted. */
public final class ColumnFinder {
    /** As many as a spreadsheet has. */
    private static final int MOST = 16_384;

    /** An object with more keys is taken for a map, and is one cell. */
    private static final int MOST_NESTED_KEYS = 200;

    /** What is selected deeper than this is one cell, so that fragments which spread each other come to an end. */
    private static final int DEEPEST_SELECTED = 64;

    private final Shape root = new Shape();
    private int count;

    /** What has been seen at one place in the rows. */
    private static final class Shape {
        final Map<String, Shape> members = new LinkedHashMap<>();
        boolean numbers;
        boolean others;
        boolean objects;
        boolean isMap;
    }

    private ColumnFinder() {}

    public static List<ResultColumn> of(TableRows rows) {
        return of(rows, SelectedKeys.NONE);
    }

    /** With a column also for each selected field that no row has, in the order of the selection. */
    static List<ResultColumn> of(TableRows rows, SelectedKeys selected) {
        ColumnFinder columns = new ColumnFinder();
        columns.expect(selected, columns.root, 0);
        rows.forEach(handle -> {
            columns.note(rows.row(handle), columns.root, false);
            return true;
        });
        List<ResultColumn> found = new ArrayList<>(rows.leadingColumns());
        if (columns.root.numbers || columns.root.others) {
            found.add(new ResultColumn("value", List.of(), !columns.root.others));
        }
        columns.listMembers(columns.root, List.of(), found);
        return List.copyOf(found);
    }

    private void expect(SelectedKeys selected, Shape shape, int depth) {
        if (depth < DEEPEST_SELECTED) {
            selected.members()
                    .forEach((key, below) ->
                            expect(below, shape.members.computeIfAbsent(key, any -> newShape()), depth + 1));
        }
    }

    private void note(JsonValue value, Shape shape, boolean nested) {
        if (value.kind() != JsonValue.Kind.OBJECT || shape.isMap) {
            shape.numbers |= value.kind() == JsonValue.Kind.NUMBER;
            shape.others |= value.kind() != JsonValue.Kind.NUMBER && value.kind() != JsonValue.Kind.NULL;
            return;
        }
        shape.objects = true;
        for (JsonValue member : value.children()) {
            note(member, shape.members.computeIfAbsent(member.key(), key -> newShape()), true);
            if (nested && shape.members.size() > MOST_NESTED_KEYS) {
                shape.members.clear();
                shape.isMap = true;
                shape.others = true;
                return;
            }
        }
    }

    private Shape newShape() {
        if (++count > MOST) {
            throw new ClientException(
                    ClientException.Kind.TOO_LARGE,
                    "The rows have more than the limit of 16,384 columns.",
                    "Select fewer fields, or use JSON.");
        }
        return new Shape();
    }

    private void listMembers(Shape shape, List<String> keys, List<ResultColumn> found) {
        shape.members.forEach((key, member) -> {
            List<String> longer = Stream.concat(keys.stream(), Stream.of(key)).toList();
            if (member.numbers || member.others || member.members.isEmpty()) {
                found.add(new ResultColumn(name(longer), longer, member.numbers && !member.others));
            }
            // A list is one cell, whatever is selected in it.
            if (member.objects || !(member.numbers || member.others)) {
                listMembers(member, longer, found);
            }
        });
    }

    /** The fields of an edge's node go by their own names, unless the edge has one of the same name. */
    private String name(List<String> keys) {
        boolean throughNode = keys.size() > 1 && keys.get(0).equals("node") && !root.members.containsKey(keys.get(1));
        return String.join(".", keys.subList(throughNode ? 1 : 0, keys.size()));
    }
}
