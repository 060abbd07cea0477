package dev.sextant.core.schema;

import dev.sextant.core.ast.BooleanValue;
import dev.sextant.core.ast.FloatValue;
import dev.sextant.core.ast.IntValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.error.GraphQLException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The coercion of the built-in scalars, from section 3.5 of the specification, and of custom ones that have no hooks. */
enum StandardScalar implements ScalarCoercion<Object> {
    INT("It must be a whole number from -2147483648 to 2147483647.") {
        @Override
        public Object parseLiteral(Value literal) {
            return parseValue(literal instanceof IntValue integer ? Double.valueOf(integer.text()) : literal);
        }

        @Override
        public Object parseValue(Object value) {
            return value instanceof Integer ? value : accept(value instanceof Number number ? exactInt(number) : null);
        }

        @Override
        public Object serialize(Object value) {
            return parseValue(asNumber(value));
        }
    },

    FLOAT("It must be a finite number.") {
        @Override
        public Object parseLiteral(Value literal) {
            if (literal instanceof IntValue integer) {
                return parseValue(Double.valueOf(integer.text()));
            }
            return parseValue(literal instanceof FloatValue decimal ? Double.valueOf(decimal.text()) : literal);
        }

        @Override
        public Object parseValue(Object value) {
            return accept(
                    value instanceof Number number && Double.isFinite(number.doubleValue())
                            ? number.doubleValue()
                            : null);
        }

        @Override
        public Object serialize(Object value) {
            if (value instanceof Double exact && Double.isFinite(exact)) {
                return value;
            }
            // Widening 0.1f directly would show digits that the resolver never meant.
            return parseValue(value instanceof Float single ? Double.valueOf(single.toString()) : asNumber(value));
        }
    },

    STRING("It must be a string.") {
        @Override
        public Object parseLiteral(Value literal) {
            return accept(literal instanceof StringValue text ? text.value() : null);
        }

        @Override
        public Object parseValue(Object value) {
            return accept(value instanceof String ? value : null);
        }

        @Override
        public Object serialize(Object value) {
            return value instanceof String ? value : accept(asText(value));
        }
    },

    BOOLEAN("It must be true or false.") {
        @Override
        public Object parseLiteral(Value literal) {
            return accept(literal instanceof BooleanValue bool ? bool.value() : null);
        }

        @Override
        public Object parseValue(Object value) {
            return accept(value instanceof Boolean ? value : null);
        }

        @Override
        public Object serialize(Object value) {
            return value instanceof Number number ? number.doubleValue() != 0 : parseValue(value);
        }
    },

    ID("It must be a string or a whole number.") {
        @Override
        public Object parseLiteral(Value literal) {
            if (literal instanceof IntValue integer) {
                return integer.text();
            }
            return accept(literal instanceof StringValue text ? text.value() : null);
        }

        @Override
        public Object parseValue(Object value) {
            return value instanceof String
                    ? value
                    : accept(value instanceof Number number ? wholeDigits(number) : null);
        }

        @Override
        public Object serialize(Object value) {
            return value instanceof Number || value instanceof Boolean ? parseValue(value) : STRING.serialize(value);
        }
    },

    CUSTOM("Its exponent is too large.") {
        @Override
        public Object parseLiteral(Value literal) {
            try {
                return accept(Values.toPlain(literal));
            } catch (NumberFormatException e) {
                return accept(null);
            }
        }

        @Override
        public Object parseValue(Object value) {
            return value;
        }

        @Override
        public Object serialize(Object value) {
            boolean plain = value instanceof Number
                    || value instanceof Boolean
                    || value instanceof Map
                    || value instanceof List;
            return plain ? value : value.toString();
        }
    };

    /** Keeps a number such as 1e999999999 from being written out. */
    private static final int MOST_DIGITS = 1000;

    private final String requirement;

    StandardScalar(String requirement) {
        this.requirement = requirement;
    }

    static StandardScalar of(NamedType type) {
        return switch (type.name()) {
            case "Int" -> INT;
            case "Float" -> FLOAT;
            case "String" -> STRING;
            case "Boolean" -> BOOLEAN;
            case "ID" -> ID;
            default -> CUSTOM;
        };
    }

    /** The coerced value; null means that there is none. */
    Object accept(@Nullable Object coerced) {
        if (coerced == null) {
            throw new GraphQLException(requirement);
        }
        return coerced;
    }

    static @Nullable Integer exactInt(Number number) {
        double approximate = number.doubleValue();
        boolean whole =
                (int) approximate == approximate && (!(number instanceof BigDecimal) || wholeDigits(number) != null);
        return whole ? (int) approximate : null;
    }

    static @Nullable String wholeDigits(Number number) {
        if (number instanceof Integer || number instanceof Long || number instanceof BigInteger) {
            return number.toString();
        }
        if (!(asNumber(number.toString()) instanceof BigDecimal decimal)) {
            return null;
        }
        BigDecimal bare = decimal.stripTrailingZeros();
        return bare.scale() <= 0 && bare.scale() > -MOST_DIGITS ? bare.toPlainString() : null;
    }

    /** Results may be coerced where no information is lost, so a numeric string or a boolean counts as a number. */
    static Object asNumber(Object value) {
        if (value instanceof Boolean bool) {
            return bool ? 1 : 0;
        }
        try {
            return value instanceof String text ? new BigDecimal(text) : value;
        } catch (NumberFormatException e) {
            return value;
        }
    }

    /** The text of a single value, such as a number, a UUID or a date. A structure's {@code toString} is not meant for clients. */
    static @Nullable String asText(Object value) {
        boolean structure = value instanceof Map
                || value instanceof Collection
                || value instanceof Record
                || value.getClass().isArray();
        return structure ? null : value.toString();
    }
}
