package dev.sextant.core.definition;

import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.TypeResolver;

/** An interface type. The object types that implement it repeat its fields, and have the resolvers. */
public final class InterfaceBuilder extends TypeBuilder<InterfaceBuilder> {
    InterfaceBuilder(String name) {
        super(TypeKind.INTERFACE, name);
    }

    /** Declares the interfaces that it implements. */
    public InterfaceBuilder implement(String... interfaces) {
        return refer(interfaces);
    }

    /** Adds a field. */
    public FieldBuilder<Object> field(String field, TypeRef type) {
        return addField(field, type, Object.class);
    }

    /** Tells the object types of its values, where their classes do not. */
    public InterfaceBuilder resolveType(TypeResolver resolver) {
        bindings.add(wiring -> wiring.typeResolver(name.value(), resolver));
        return this;
    }
}
