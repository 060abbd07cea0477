package dev.sextant.client.typed;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sextant.client.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The base of a generated input type. Immutable. A field that was not set is absent, which is not the same as null. */
public abstract class InputObject {
    private final Map<String, @Nullable Object> values;
    private final String defaults;

    /**
     * An input with a copy of the values.
     *
     * @param defaults a JSON object of what to write for fields that are absent
     * @param oneOf whether exactly one field must be set
     * @param required the fields that must be set, and not to null
     * @throws IllegalStateException if the values break those rules
     * @throws IllegalArgumentException if one is an enum's {@code UNRECOGNIZED}
     */
    protected InputObject(
            String typename, Map<String, @Nullable Object> values, String defaults, boolean oneOf, String... required) {
        this.values = new LinkedHashMap<>(values);
        this.values.replaceAll((name, value) -> frozen(value));
        this.defaults = defaults;
        values.forEach((name, value) -> Unrecognized.refuse(typename + "." + name, value));
        for (String name : required) {
            if (values.get(name) == null) {
                throw new IllegalStateException(typename + " needs a value for \"" + name + "\".");
            }
        }
        if (oneOf && (values.size() != 1 || this.values.containsValue(null))) {
            throw new IllegalStateException(
                    typename + " takes exactly one field, which may not be null, and has " + values.keySet() + ".");
        }
    }

    /** Whether the field of a GraphQL name is set, if only to null. */
    public final boolean has(String field) {
        return values.containsKey(field);
    }

    /** The fields that are sent, by their GraphQL names. */
    @JsonValue
    public final Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(Json.parseObject(defaults));
        all.putAll(values);
        return all;
    }

    /** The value of a field, or null. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The builder has set it, with this type.
    protected final <T> @Nullable T read(String field) {
        return (T) values.get(field);
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Each subclass is final, and a type of its own.
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && values.equals(((InputObject) other).values);
    }

    @Override
    public final int hashCode() {
        return values.hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + values;
    }

    private static @Nullable Object frozen(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().map(InputObject::frozen).toList()
                : value;
    }
}
