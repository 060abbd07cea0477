package dev.sextant.core.execution;

import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ScalarCoercion;
import dev.sextant.core.schema.Type;
import dev.sextant.core.schema.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * What completing a value needs to know of its type, worked out once for all the values of a field.
 *
 * @param required whether null is forbidden
 * @param item the shape of the items if it is a list, or null
 * @param leaf the hooks of the scalar or enum if it is one, or null
 * @param named the type inside all lists
 */
record Shape(
        boolean required, @Nullable Shape item, @Nullable ScalarCoercion<Object> leaf, NamedType named) {
    static Shape of(Type type, Wiring wiring) {
        boolean required = type instanceof NonNullType;
        if (type.nullable() instanceof ListType list) {
            Shape item = of(list.item(), wiring);
            return new Shape(required, item, null, item.named);
        }
        return new Shape(required, null, type.isLeaf() ? wiring.coercion(type.named()) : null, type.named());
    }
}
