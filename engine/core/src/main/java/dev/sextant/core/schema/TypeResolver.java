package dev.sextant.core.schema;

import org.jspecify.annotations.Nullable;

/** Tells which object type a value of an interface or union has. */
@FunctionalInterface
public interface TypeResolver {
    /**
     * The name of the object type, or null if there is none. The context is that of the field that gave the value.
     *
     * @throws Exception as a {@link Resolver} does
     */
    @Nullable
    String typeOf(Object value, FieldContext context) throws Exception;
}
