package dev.sextant.core.definition;

import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;

/**
 * An object type.
 *
 * @param <P> the class of its values
 */
public final class ObjectBuilder<P> extends TypeBuilder<ObjectBuilder<P>> {
    private final Class<P> javaClass;

    ObjectBuilder(String name, Class<P> javaClass) {
        super(TypeKind.OBJECT, name);
        this.javaClass = javaClass;
        if (javaClass != Object.class) {
            bindings.add(wiring -> wiring.objectClass(name, javaClass));
        }
    }

    /** Declares the interfaces that it implements. */
    public ObjectBuilder<P> implement(String... interfaces) {
        return refer(interfaces);
    }

    /** Adds a field. */
    public FieldBuilder<P> field(String field, TypeRef type) {
        return addField(field, type, javaClass);
    }
}
