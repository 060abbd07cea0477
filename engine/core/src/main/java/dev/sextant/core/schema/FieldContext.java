package dev.sextant.core.schema;

import dev.sextant.core.ast.Field;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.metadata.Key;
import dev.sextant.core.metadata.Metadata;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a resolver knows about the field that it resolves. */
public interface FieldContext {
    /** The schema that is being executed. */
    Schema schema();

    /** The field's definition. */
    OutputField field();

    /** The object type that the field is selected on. */
    ObjectType parentType();

    /** The selections of the field; several if the operation has it more than once under one response name. */
    List<Field> selections();

    /** The response names and list indexes that lead to the field. */
    List<Object> path();

    /** The coerced arguments, defaults included. One that is absent has no key; an explicit null has. */
    Map<String, @Nullable Object> arguments();

    /** The values that came with the request. */
    Metadata context();

    /**
     * A value that came with the request.
     *
     * @throws NoSuchElementException if there is none under the key
     */
    default <T> T get(Key<T> key) {
        return context().get(key);
    }

    /**
     * An argument, unless it is absent or null. Its class follows its type: {@code Integer}, {@code Double},
     * {@code String} (also for an ID), {@code Boolean}, a list, a map, an enum's name or bound constant, or what a
     * scalar's hook made.
     *
     * @throws IllegalArgumentException if the field has no such argument
     */
    @SuppressWarnings("unchecked") // Coercion has given the value the class that goes with its GraphQL type.
    default <T> Optional<T> findArgument(String name) {
        if (field().argument(name) == null) {
            throw new IllegalArgumentException("Field \"" + field() + "\" has no argument \"" + name + "\".");
        }
        return Optional.ofNullable((T) arguments().get(name));
    }

    /**
     * An argument that is required or has a default, of the class that {@link #findArgument} describes.
     *
     * @throws GraphQLException if it is absent or null
     */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The schema, not the compiler, knows the argument's type.
    default <T> T argument(String name) {
        return this.<T>findArgument(name)
                .orElseThrow(() -> new GraphQLException("Argument \"" + field().argument(name) + "\" needs a value."));
    }
}
