package dev.sextant.core.schema;

import dev.sextant.core.error.GraphQLException;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value of a field.
 *
 * @param <P> the class of the object that has the field
 */
@FunctionalInterface
public interface Resolver<P> {
    /**
     * The field's value, or a {@link CompletionStage} of it. An {@link Optional} counts as its content, and a list is any
     * {@link Iterable}, {@link Stream} or array.
     *
     * @throws Exception a {@link GraphQLException} to give the client its errors; any other goes to the {@link ExceptionHandler}
     */
    @Nullable
    Object resolve(P parent, FieldContext context) throws Exception;
}
