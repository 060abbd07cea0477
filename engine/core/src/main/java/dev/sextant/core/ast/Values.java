package dev.sextant.core.ast;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between literals and plain Java values. */
public final class Values {
    private Values() {}

    /**
     * The literal for a Java value: null, a string, number, boolean or enum constant, or a collection, array or map of
     * such values. A {@link Value} stands for itself.
     *
     * @throws IllegalArgumentException for any other class, a number that is not finite, a string with half a surrogate
     *     pair, and a key that is not a name
     */
    public static Value of(@Nullable Object value) {
        if (value == null) {
            return new NullValue(Origin.NONE);
        } else if (value instanceof Value literal) {
            return literal;
        } else if (value instanceof CharSequence || value instanceof Character) {
            return string(value.toString());
        } else if (value instanceof Boolean bool) {
            return new BooleanValue(bool, Origin.NONE);
        } else if (value instanceof Number number) {
            return number(number.toString());
        } else if (value instanceof Enum<?> constant) {
            return enumValue(constant.name());
        } else if (value instanceof Map<?, ?> map) {
            List<ObjectField> fields = new ArrayList<>();
            map.forEach(
                    (key, entry) -> fields.add(new ObjectField(Name.of(String.valueOf(key)), of(entry), Origin.NONE)));
            return new ObjectValue(fields, Origin.NONE);
        }
        return list(value);
    }

    /**
     * The enum value of a name.
     *
     * @throws IllegalArgumentException if that is no name, or is {@code true}, {@code false} or {@code null}
     */
    public static EnumValue enumValue(String name) {
        if (name.equals("true") || name.equals("false") || name.equals("null")) {
            throw new IllegalArgumentException("An enum value cannot be called \"" + name + "\", which is a literal.");
        }
        return new EnumValue(Name.of(name).value(), Origin.NONE);
    }

    /**
     * The plain value of a literal, with no digit lost: an {@code Integer}, {@code Long} or {@code BigInteger}, a
     * {@code BigDecimal}, a string (also for an enum value), a boolean, a list, a map, or null (also for a variable).
     *
     * @throws NumberFormatException for an exponent beyond the range of an {@code int}
     */
    public static @Nullable Object toPlain(Value value) {
        if (value instanceof StringValue string) {
            return string.value();
        } else if (value instanceof IntValue integer) {
            return narrowest(new BigInteger(integer.text()));
        } else if (value instanceof FloatValue decimal) {
            return new BigDecimal(decimal.text());
        } else if (value instanceof BooleanValue bool) {
            return bool.value();
        } else if (value instanceof EnumValue constant) {
            return constant.name();
        } else if (value instanceof ListValue list) {
            List<@Nullable Object> items = new ArrayList<>();
            list.items().forEach(item -> items.add(toPlain(item)));
            return items;
        } else if (value instanceof ObjectValue object) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            object.fields().forEach(field -> fields.put(field.name().value(), toPlain(field.value())));
            return fields;
        }
        return null;
    }

    private static Number narrowest(BigInteger integer) {
        if (integer.bitLength() < Integer.SIZE) {
            return integer.intValue();
        }
        return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
    }

    private static Value string(String text) {
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new IllegalArgumentException("A GraphQL string cannot hold half of a surrogate pair.");
        }
        return new StringValue(text, false, Origin.NONE);
    }

    private static Value number(String text) {
        if (text.matches("-?(0|[1-9][0-9]*+)")) {
            return new IntValue(text, Origin.NONE);
        }
        if (text.matches("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][+-]?[0-9]++)?")) {
            return new FloatValue(text, Origin.NONE);
        }
        throw new IllegalArgumentException("GraphQL has no literal for the number " + text + ".");
    }

    private static Value list(Object value) {
        List<Value> items = new ArrayList<>();
        if (value instanceof Collection<?> collection) {
            collection.forEach(item -> items.add(of(item)));
        } else if (value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                items.add(of(Array.get(value, i)));
            }
        } else {
            throw new IllegalArgumentException(
                    "GraphQL has no literal for a " + value.getClass().getName()
                            + ". Pass a string, number, boolean, enum constant, collection or map.");
        }
        return new ListValue(items, Origin.NONE);
    }
}
