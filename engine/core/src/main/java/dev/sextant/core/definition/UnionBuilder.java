package dev.sextant.core.definition;

import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.schema.TypeResolver;

/** A union type. */
public final class UnionBuilder extends TypeBuilder<UnionBuilder> {
    UnionBuilder(String name) {
        super(TypeKind.UNION, name);
    }

    /** Tells the object types of its values, where their classes do not. */
    public UnionBuilder resolveType(TypeResolver resolver) {
        bindings.add(wiring -> wiring.typeResolver(name.value(), resolver));
        return this;
    }
}
