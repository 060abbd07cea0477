package dev.sextant.core.schema;

import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.error.GraphQLException;
import java.util.Objects;
import java.util.function.Function;

/**
 * The three hooks of a custom scalar. To refuse a value with a reason that the client sees, throw a
 * {@link GraphQLException}; any other exception goes to the {@link ExceptionHandler}.
 *
 * @param <T> the class that resolvers take and give for the scalar
 */
public interface ScalarCoercion<T> {
    /** The hooks of a scalar that travels as a string. */
    static <T> ScalarCoercion<T> ofString(Function<String, T> parse, Function<T, String> print) {
        return new ScalarCoercion<>() {
            @Override
            public T parseValue(Object value) {
                if (value instanceof String text) {
                    return parse.apply(text);
                }
                throw new GraphQLException("It must be a string.");
            }

            @Override
            public T parseLiteral(Value literal) {
                return parseValue(literal instanceof StringValue text ? text.value() : literal);
            }

            @Override
            public Object serialize(T value) {
                return print.apply(value);
            }
        };
    }

    /** Literal in: reads a literal that is not null, with the values of any variables inside it filled in. By default, as its plain value would be read. */
    default T parseLiteral(Value literal) {
        return parseValue(Objects.requireNonNull(Values.toPlain(literal)));
    }

    /** Variable in: reads a string, number, boolean, list or map. */
    T parseValue(Object value);

    /** Value out: gives a string, number, boolean, list or map for what a resolver returned. */
    Object serialize(T value);
}
