package dev.sextant.mock.generated;

import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fills a Relay connection, or another object that wraps a page of a list, so that all its fields agree. */
final class Pages {
    private static final List<String> TOTALS = List.of("totalCount", "total", "count");

    /** Makes the item of a type at an index. */
    interface Items {
        @Nullable
        Object at(Type type, int index);
    }

    private Pages() {}

    /** The field's type, if that wraps a page. */
    static Optional<ObjectType> wrapperOf(OutputField field) {
        if (!(field.type().nullable() instanceof ObjectType type)
                || type.fields().stream().noneMatch(Pages::holdsItems)) {
            return Optional.empty();
        }
        boolean connection = type.field("pageInfo") != null || hasEdges(type);
        return connection || (!Ids.has(type) && isPaged(field)) ? Optional.of(type) : Optional.empty();
    }

    /** Whether these are the edges of a Relay connection, and not of a graph in the schema's domain. */
    private static boolean hasEdges(ObjectType type) {
        OutputField edges = type.field("edges");
        return edges != null && edges.type().named() instanceof CompositeType edge && edge.field("node") != null;
    }

    /** The fields that tell the whole list's length: those with the usual names or, without any, such as issueCount. */
    static List<String> totals(ObjectType type) {
        List<String> usual =
                TOTALS.stream().filter(name -> type.field(name) != null).toList();
        return usual.isEmpty() && type.field("pageInfo") != null
                ? type.fields().stream()
                        .map(OutputField::name)
                        .filter(name -> name.endsWith("Count"))
                        .toList()
                : usual;
    }

    static boolean isPaged(OutputField field) {
        return field.arguments().stream().map(InputValue::name).anyMatch(Slice::isPaging);
    }

    static boolean holdsItems(OutputField field) {
        return field.type().nullable() instanceof ListType list && list.item().nullable() instanceof CompositeType;
    }

    static MockObject of(ObjectType type, SeededRandom dice, Slice slice, Items items) {
        Map<String, Object> settled = position(type, slice);
        if (type.field("pageInfo") != null && type.field("pageInfo").type().nullable() instanceof ObjectType info) {
            settled.put("pageInfo", MockObject.of(info, dice, position(info, slice)));
        }
        for (OutputField field : type.fields()) {
            if (holdsItems(field) && field.type().nullable() instanceof ListType list) {
                settled.put(field.name(), slice.map(index -> item(list.item(), dice, index, items)));
            }
        }
        return MockObject.of(type, dice, settled);
    }

    private static @Nullable Object item(Type type, SeededRandom dice, int index, Items items) {
        OutputField node = type.nullable() instanceof ObjectType edge ? edge.field("node") : null;
        if (node == null) {
            return items.at(type, index);
        }
        return MockObject.of(
                (ObjectType) type.nullable(),
                dice.derive("edge").derive(index),
                Map.of("cursor", Slice.cursor(index), "node", Optional.ofNullable(items.at(node.type(), index))));
    }

    private static Map<String, Object> position(ObjectType type, Slice slice) {
        boolean more = slice.to() < slice.total();
        Optional<String> start = Optional.of(Slice.cursor(slice.from())).filter(any -> slice.to() > slice.from());
        Optional<String> end = start.map(any -> Slice.cursor(slice.to() - 1));
        Map<String, Object> position = new HashMap<>(Map.of(
                "hasNextPage", more,
                "hasMore", more,
                "hasPreviousPage", slice.from() > 0,
                "startCursor", start,
                "endCursor", end,
                "nextToken", end.filter(any -> more),
                "nextCursor", end.filter(any -> more)));
        totals(type).forEach(name -> position.put(name, slice.total()));
        type.fields().stream()
                .filter(field -> !(field.type().nullable() instanceof ScalarType))
                .forEach(field -> position.remove(field.name()));
        return position;
    }
}
