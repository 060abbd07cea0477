package dev.sextant.core.ast;

import org.jspecify.annotations.Nullable;

/** The places where a directive can be allowed. */
public enum DirectiveLocation {
    /** On a query. */
    QUERY,
    /** On a mutation. */
    MUTATION,
    /** On a subscription. */
    SUBSCRIPTION,
    /** On a selected field. */
    FIELD,
    /** On a fragment's definition. */
    FRAGMENT_DEFINITION,
    /** On a spread of a named fragment. */
    FRAGMENT_SPREAD,
    /** On an inline fragment. */
    INLINE_FRAGMENT,
    /** On a variable's definition. */
    VARIABLE_DEFINITION,
    /** On the schema's definition. */
    SCHEMA,
    /** On a scalar type. */
    SCALAR,
    /** On an object type. */
    OBJECT,
    /** On a field of an object or interface type. */
    FIELD_DEFINITION,
    /** On an argument's definition. */
    ARGUMENT_DEFINITION,
    /** On an interface type. */
    INTERFACE,
    /** On a union type. */
    UNION,
    /** On an enum type. */
    ENUM,
    /** On a value of an enum type. */
    ENUM_VALUE,
    /** On an input object type. */
    INPUT_OBJECT,
    /** On a field of an input object type. */
    INPUT_FIELD_DEFINITION;

    /** The location of a name, or null if the specification has none so called. */
    public static @Nullable DirectiveLocation named(String name) {
        for (DirectiveLocation location : values()) {
            if (location.name().equals(name)) {
                return location;
            }
        }
        return null;
    }
}
