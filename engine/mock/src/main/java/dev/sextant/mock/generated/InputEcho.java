package dev.sextant.mock.generated;

import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies a request's input values into the matching fields of a mock object. */
final class InputEcho {
    private InputEcho() {}

    /**
     * A mutation's arguments, with the fields of its input objects beside them, as {@code input} and {@code patch} are. An
     * object within those that the result has a field for stays whole: the id of an address is not that of its user.
     */
    static Map<String, @Nullable Object> flattened(Map<?, ?> arguments, CompositeType result) {
        return flattened(arguments, name -> false, name -> hasPlaceFor(name, result));
    }

    private static Map<String, @Nullable Object> flattened(
            Map<?, ?> values, Predicate<String> staysWhole, Predicate<String> staysWholeBelow) {
        Map<String, @Nullable Object> all = new HashMap<>();
        values.forEach((name, value) -> {
            if (value instanceof Map<?, ?> input && !staysWhole.test(String.valueOf(name))) {
                all.putAll(flattened(input, staysWholeBelow, staysWholeBelow));
            }
        });
        all.putAll(members(values));
        return all;
    }

    /** Whether the object that a mutation gives, by itself or in a payload, has a field of that name. */
    private static boolean hasPlaceFor(String name, CompositeType result) {
        return result.possibleTypes().stream()
                .flatMap(type -> Ids.has(type)
                        ? Stream.of(type)
                        : type.fields().stream().map(field -> field.type().named()))
                .anyMatch(type -> type instanceof CompositeType object && object.field(name) != null);
    }

    static Map<String, @Nullable Object> members(Map<?, ?> object) {
        Map<String, @Nullable Object> members = new HashMap<>();
        object.forEach((name, value) -> members.put(String.valueOf(name), value));
        return members;
    }

    /** The id among the values: {@code id}, or for a Ship {@code shipId}. */
    static @Nullable Object id(Map<String, @Nullable Object> values, CompositeType type) {
        Object id = values.get(Ids.FIELD);
        if (id == null) {
            id = reference(
                    values,
                    Character.toLowerCase(type.name().charAt(0)) + type.name().substring(1));
        }
        return id instanceof String || id instanceof Number ? id : null;
    }

    /** The value of {@code ownerId} or {@code owner_id}, for the name {@code owner}. */
    static @Nullable Object reference(Map<String, @Nullable Object> values, String name) {
        return values.containsKey(name + "Id") ? values.get(name + "Id") : values.get(name + "_id");
    }

    /** Those of the values that a scalar or enum field of the type can show. */
    static Map<String, @Nullable Object> keys(Map<String, @Nullable Object> values, ObjectType type, Schema schema) {
        Map<String, @Nullable Object> keys = new HashMap<>(values);
        keys.entrySet().removeIf(entry -> {
            OutputField field = type.field(entry.getKey());
            return field == null
                    || entry.getValue() == null
                    || !field.type().isLeaf()
                    || !fits(entry.getValue(), field.type(), schema);
        });
        return keys;
    }

    static boolean fits(@Nullable Object value, Type type, Schema schema) {
        if (value == null) {
            return !(type instanceof NonNullType);
        }
        if (type.nullable() instanceof ListType list) {
            return value instanceof List<?> items && items.stream().allMatch(item -> fits(item, list.item(), schema));
        }
        if (type.nullable() instanceof CompositeType) {
            return value instanceof Map<?, ?>;
        }
        try {
            schema.wiring().coercion(type.named()).serialize(value);
            return true;
        } catch (GraphQLException misfit) {
            return false;
        }
    }
}
