package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why two fields cannot be merged. Each side lists its field, then the subfields that are to blame. */
record Conflict(String responseName, String reason, List<Field> left, List<Field> right) {
    private static final int MOST_SUBFIELDS = 19;

    /** The conflict between two fields themselves, or null. Exclusive ones never apply to the same object, so only their shapes must agree. */
    static @Nullable Conflict between(FieldUse a, FieldUse b, boolean exclusive) {
        String reason = reason(a, b, exclusive);
        return reason == null ? null : new Conflict(a.node.responseName(), reason, List.of(a.node), List.of(b.node));
    }

    /** The conflict between two fields whose subfields have the given ones. */
    static Conflict inherited(FieldUse a, FieldUse b, List<Conflict> below) {
        Conflict first = below.get(0);
        boolean deeper = first.left().size() > 1;
        String reason =
                deeper ? first.reason() : "for the subfield \"" + first.responseName() + "\", " + first.reason();
        return new Conflict(
                a.node.responseName(), reason, side(a, below, Conflict::left), side(b, below, Conflict::right));
    }

    /** The field's type, for comparing shapes. As in graphql-js, introspection fields take no part in that. */
    static @Nullable Type typeOf(FieldUse use) {
        return use.definition == null || use.definition.name().startsWith("__") ? null : use.definition.type();
    }

    private static List<Field> side(FieldUse field, List<Conflict> below, Function<Conflict, List<Field>> side) {
        return Stream.concat(
                        Stream.of(field.node),
                        below.stream().map(side).flatMap(List::stream).limit(MOST_SUBFIELDS))
                .toList();
    }

    private static @Nullable String reason(FieldUse a, FieldUse b, boolean exclusive) {
        if (!exclusive && !a.node.name().equals(b.node.name())) {
            return "one selects \"" + a.node.name() + "\" and the other \"" + b.node.name() + "\"";
        }
        if (!exclusive && !sameArguments(a.node, b.node)) {
            return "they have different arguments";
        }
        if (a.node.directive("stream") != null || b.node.directive("stream") != null) {
            return "a streamed field must stand alone";
        }
        Type typeA = typeOf(a);
        Type typeB = typeOf(b);
        return typeA == null || typeB == null || sameShape(typeA, typeB)
                ? null
                : "one is of type \"" + typeA + "\" and the other \"" + typeB + "\"";
    }

    private static boolean sameArguments(Field a, Field b) {
        if (a.arguments().equals(b.arguments())
                || a.origin().isDamaged()
                || b.origin().isDamaged()) {
            return true;
        }
        return a.arguments().size() == b.arguments().size()
                && unordered(a.arguments(), Argument::name, Argument::value)
                        .equals(unordered(b.arguments(), Argument::name, Argument::value));
    }

    /** A form of named values that is equal whatever their order, at any depth. */
    private static <T> Map<String, Object> unordered(
            List<T> entries, Function<T, Name> name, Function<T, Value> value) {
        Map<String, Object> map = new HashMap<>();
        entries.forEach(entry -> map.put(name.apply(entry).value(), unordered(value.apply(entry))));
        return map;
    }

    private static Object unordered(Value value) {
        if (value instanceof ListValue list) {
            List<Object> items = new ArrayList<>();
            list.items().forEach(item -> items.add(unordered(item)));
            return items;
        }
        return value instanceof ObjectValue object
                ? unordered(object.fields(), ObjectField::name, ObjectField::value)
                : value;
    }

    private static boolean sameShape(Type a, Type b) {
        if (a instanceof NonNullType || b instanceof NonNullType) {
            return a instanceof NonNullType && b instanceof NonNullType && sameShape(a.nullable(), b.nullable());
        }
        if (a instanceof ListType || b instanceof ListType) {
            return a instanceof ListType listA && b instanceof ListType listB && sameShape(listA.item(), listB.item());
        }
        return a.equals(b) || (!a.isLeaf() && !b.isLeaf());
    }
}
